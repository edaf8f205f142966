// The part of the address after the #, such as index=1329&order=close-first. It holds the state of the view that is shown.

// Keystrokes in one field share a history entry until the typing pauses for so long.
const PAUSE_MS = 1000;

// Browsers refuse a page that writes its history much more often than this.
const MOST_WRITES = 90;
const WRITES_SPAN_MS = 10000;

const address = {
  typing: null,
  writes: [],
  deferred: 0,

  // Returns the keys and values in their order. Released links have a shorter key for one parameter.
  read() {
    clearTimeout(this.deferred);
    this.typing = null;
    return location.hash.slice(1).split("&")
      .map((part) => /^([a-z-]+)=(.*)$/s.exec(part))
      .filter(Boolean)
      .map(([, key, value]) => [key === "depth" ? "max-depth" : key, this.decode(value)]);
  },

  // A stray % is kept as it is, and then refused like any other foreign character.
  decode(value) {
    try {
      return decodeURIComponent(value);
    } catch {
      return value;
    }
  },

  // `field` is the one that is being typed in. With `amend`, the newest entry is corrected.
  write(pairs, { field = null, amend = false } = {}) {
    const hash = `#${pairs.map(([key, value]) => `${key}=${encodeURIComponent(value.replace(/\p{Surrogate}/gu, "\uFFFD"))}`).join("&")}`;
    const now = performance.now();
    const goesOn = field !== null && field === this.typing?.field && now - this.typing.at < PAUSE_MS;
    if (!amend) this.typing = field && { field, at: now };
    this.record(hash, amend || goesOn || hash === (location.hash || "#") ? "replaceState" : "pushState");
  },

  record(hash, how) {
    clearTimeout(this.deferred);
    const now = performance.now();
    this.writes = this.writes.filter((at) => now - at < WRITES_SPAN_MS);
    if (this.writes.length >= MOST_WRITES) {
      this.deferred = setTimeout(() => this.record(hash, how), this.writes[0] + WRITES_SPAN_MS - now);
      return;
    }
    this.writes.push(now);
    history[how](null, "", hash);
  },
};
