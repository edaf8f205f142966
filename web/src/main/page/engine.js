// Runs the compiled library in workers. Each view has a lane of its own, whose worker keeps its series between requests.

// Work that nobody waits for any more may go on for so long, before its worker is replaced.
const PATIENCE_MS = 250;

const engine = {
  source: URL.createObjectURL(new Blob([byId("worker-source").textContent], { type: "text/javascript" })),

  // The time that a series by rule may take for one answer.
  limitInSeconds: 10,
};

class Lane {
  worker = null;
  isReady = false;
  running = null;
  waiting = null;
  // The series whose tables the worker has.
  warm = null;

  constructor(onProgress = () => {}) {
    this.onProgress = onProgress;
  }

  // Promises the answer, or null if a newer request has taken its place. `series` names a series by rule:
  // the first work on it is let finish, since the next request needs its tables too.
  ask(request, series = null) {
    this.cancel(series);
    return new Promise((resolve) => {
      this.waiting = { request, series, resolve };
      if (!this.running) this.start();
    });
  }

  cancel(keptSeries = null) {
    this.waiting?.resolve(null);
    this.waiting = null;
    const job = this.running;
    if (!job) return;
    job.resolve(null);
    const isSame = keptSeries !== null && keptSeries === job.series;
    if (!isSame || this.warm === keptSeries) job.patience ??= setInterval(() => this.isReady && this.abort(null), (isSame ? 4 : 1) * PATIENCE_MS);
  }

  start() {
    const job = this.waiting;
    [this.running, this.waiting] = [job, null];
    if (!job) return;
    this.worker ??= this.newWorker();
    this.worker.postMessage(job.request);
    if (job.series === null) return;
    const late = { error: [`this takes longer than the page's limit of ${engine.limitInSeconds} seconds`], kind: "limit" };
    job.watchdog = setTimeout(() => this.abort(late), 1000 * engine.limitInSeconds);
  }

  newWorker() {
    const worker = new Worker(engine.source);
    this.isReady = false;
    worker.onmessage = ({ data }) => {
      if ("ready" in data) this.isReady = true;
      else if ("progress" in data) this.onProgress(data.progress);
      else this.finish(data, this.running.series);
    };
    worker.onerror = (event) => this.abort({ error: [`the computation failed: ${event.message}`] });
    return worker;
  }

  abort(answer) {
    Object.assign(this.worker, { onmessage: null, onerror: null }).terminate();
    this.worker = null;
    this.finish(answer);
  }

  finish(answer, warm = null) {
    this.warm = warm;
    clearInterval(this.running.patience);
    clearTimeout(this.running.watchdog);
    this.running.resolve(answer);
    this.start();
  }
}
