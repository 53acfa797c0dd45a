// A worker thread. It copies the write-ahead log into the database, which would otherwise stall
// the server for several disk flushes at a time.
import { parentPort, workerData } from 'node:worker_threads';
import { connect } from './open.js';

const EVERY_MS = 200;

const store = connect(workerData as string);
const timer = setInterval(() => {
  try {
    store.connection.pragma('wal_checkpoint(PASSIVE)');
  } catch {
    // Nothing is lost: the log keeps its pages, and the server reports a full disk itself.
  }
}, EVERY_MS);

parentPort?.once('message', () => {
  clearInterval(timer);
  store.close();
});
