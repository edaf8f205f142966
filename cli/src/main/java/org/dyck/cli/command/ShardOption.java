package org.dyck.cli.command;

import org.dyck.option.Problem;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Splits a listing among processes that need not talk to each other. */
final class ShardOption {
  @Option(
      names = "--shard",
      paramLabel = "I/K",
      description = "Only the I-th of K parts; 1/K to K/K make the whole.")
  private @Nullable String shard;

  /** One of some parts. */
  record Shard(int part, int parts) {}

  /** Returns the shard, or null for the whole. */
  @Nullable Shard get() {
    if (shard == null) {
      return null;
    }
    String wrong =
        "--shard needs I/K with I from 1 to K and K below 10^9, such as 2/8, not "
            + Quote.excerpt(shard, 0);
    Problem.refuse(!shard.matches("\\d{1,9}/\\d{1,9}"), wrong);
    int slash = shard.indexOf('/');
    int part = Integer.parseInt(shard.substring(0, slash));
    int parts = Integer.parseInt(shard.substring(slash + 1));
    Problem.refuse(part < 1 || part > parts, wrong);
    return new Shard(part, parts);
  }
}
