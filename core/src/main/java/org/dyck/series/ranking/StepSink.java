package org.dyck.series.ranking;

/** Takes the steps of a run, in order. */
public interface StepSink {
  /** Adds a step of numbers from 0 to 2^62 − 1: (p, q, t) ← (p·p′, q·q′, t·q′ + p·t′). */
  void append(long nextP, long nextQ, long nextT);
}
