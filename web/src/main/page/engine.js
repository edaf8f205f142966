// Runs the compiled library in a worker. A new request ends the work on an older one.

const PROGRESS_DELAY_MS = 150;

const engine = {
  source: URL.createObjectURL(new Blob([byId("worker-source").textContent], { type: "text/javascript" })),
  worker: null,
  busy: false,
  timer: 0,
  watchdog: 0,

  // With a number of seconds, work that takes longer is refused.
  ask(request, onAnswer, seconds = 0) {
    this.stop();
    this.worker ??= new Worker(this.source);
    const finish = (answer) => {
      this.setBusy(false);
      onAnswer(answer);
    };
    this.worker.onmessage = ({ data }) => {
      if ("progress" in data) byId("progress").value = data.progress;
      else finish(data);
    };
    this.worker.onerror = (event) => finish({ error: `the computation failed: ${event.message}` });
    this.setBusy(true);
    this.worker.postMessage(request);
    if (!seconds) return;
    this.watchdog = setTimeout(() => {
      this.stop();
      onAnswer({ error: `this takes longer than the page's limit of ${seconds} seconds`, kind: "limit" });
    }, 1000 * seconds);
  },

  stop() {
    if (!this.busy) return;
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = null;
    this.setBusy(false);
  },

  setBusy(busy) {
    this.busy = busy;
    document.body.setAttribute("aria-busy", busy);
    clearTimeout(this.timer);
    clearTimeout(this.watchdog);
    byId("progress").hidden = true;
    byId("progress").removeAttribute("value");
    if (!busy) return;
    this.timer = setTimeout(() => {
      byId("progress").hidden = false;
      document.body.classList.add("stale");
    }, PROGRESS_DELAY_MS);
  },
};
