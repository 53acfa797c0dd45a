// The yardstick: a socket server that answers each record with the same 1,200 bytes.
import { createServer } from 'node:net';

const SCREEN = Buffer.concat([Buffer.alloc(1198, 0x40), Buffer.of(0xff, 0xef)]);

const server = createServer({ noDelay: true }, (socket) => {
  socket.on('data', () => socket.write(SCREEN));
  socket.on('error', () => socket.destroy());
});
server.listen(0, '127.0.0.1', () => console.log(`127.0.0.1:${server.address().port} `));
