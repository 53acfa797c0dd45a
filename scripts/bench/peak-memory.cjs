// Preloaded into a command: says its peak resident memory, in kilobytes.
process.on('exit', () => process.stderr.write(`PEAK ${process.resourceUsage().maxRSS}\n`));
