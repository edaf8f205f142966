// Native baselines for words of up to 32 pairs, on one thread, in nanoseconds a word.
//   small rank PAIRS    ranks and unranks random words, one label of the triangle a bracket
//   small next PAIRS    sums all words, stepping from each to its neighbour without a branch
//   small print PAIRS   writes all words to standard output
// As in PackedRange, the first bracket is the highest bit and 1 opens.
#include <array>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <random>
#include <string_view>
#include <vector>

namespace {

using Word = std::uint64_t;

// label[i][j] is the paper's d(i,j).
constexpr auto label = [] {
  std::array<std::array<std::uint64_t, 67>, 65> d{};
  d[0][0] = 1;
  for (int i = 0; i < 64; i++) {
    for (int j = i % 2; j <= i; j += 2) {
      d[i + 1][j + 1] += d[i][j];
      if (j > 0) d[i + 1][j - 1] += d[i][j];
    }
  }
  return d;
}();

template <class Work>
double nanosecondsEach(std::uint64_t words, Work work) {
  auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count() / words;
}

// Visits only the closing brackets, from the last. Each jumps over the words that open there.
std::uint64_t rankOf(Word word, int pairs) {
  std::uint64_t rank = 0;
  Word closings = ~word;
  for (int closed = 0; closed < pairs; closed++, closings &= closings - 1) {
    int behind = __builtin_ctzll(closings);
    int heightAfter = 2 * closed - behind;
    rank += label[behind][heightAfter + 2];
  }
  return rank;
}

Word wordAt(std::uint64_t rank, int pairs) {
  Word word = 0;
  std::int64_t above = 1;
  for (int behind = 2 * pairs; behind-- > 0;) {
    std::uint64_t jump = label[behind][above];
    std::int64_t opens = std::int64_t(rank - jump) >> 63;
    rank -= jump & ~opens;
    above -= 2 * opens + 1;
    word = 2 * word - opens;
  }
  return word;
}

// Moves the top bit of the lowest run of ones up, and spreads the rest of the run as ()()...
Word wordBefore(Word word) {
  Word raised = (word | (word - 1)) + 1;
  int spread = __builtin_popcountll(word) - __builtin_popcountll(raised);
  return raised + (~(~Word{0} << 2 * spread) & 0xAAAAAAAAAAAAAAAA);
}

bool timeRanks(int pairs, std::uint64_t count) {
  constexpr std::size_t samples = 4'000'000;
  std::mt19937_64 random(1);
  std::vector<std::uint64_t> asked(samples), found(samples);
  std::vector<Word> words(samples);
  for (auto& rank : asked) rank = std::uniform_int_distribution<std::uint64_t>(0, count - 1)(random);
  double unrank = nanosecondsEach(samples, [&] {
    for (std::size_t i = 0; i < samples; i++) words[i] = wordAt(asked[i], pairs);
  });
  double rank = nanosecondsEach(samples, [&] {
    for (std::size_t i = 0; i < samples; i++) found[i] = rankOf(words[i], pairs);
  });
  std::printf("rank_ns=%.2f unrank_ns=%.2f\n", rank, unrank);
  return found == asked;
}

bool timeSteps(int pairs, std::uint64_t count) {
  Word word = wordAt(count - 1, pairs);
  Word sum = word;
  double step = nanosecondsEach(count, [&] {
    for (std::uint64_t left = count - 1; left > 0; left--) {
      word = wordBefore(word);
      sum += word;
    }
  });
  std::printf("next_ns=%.3f sum=%lu\n", step, sum);
  return word == wordAt(0, pairs);
}

// Prints from the last word to the first, spelling eight brackets a store.
bool print(int pairs, std::uint64_t count) {
  static char spelling[256][8];
  for (int eight = 0; eight < 256; eight++) {
    for (int i = 0; i < 8; i++) spelling[eight][i] = eight << i & 0x80 ? '(' : ')';
  }
  constexpr std::size_t full = 1 << 16;
  static char text[full + 80];
  std::size_t used = 0;
  Word word = wordAt(count - 1, pairs);
  for (std::uint64_t left = count; left > 0; left--, word = wordBefore(word)) {
    Word rest = word << (64 - 2 * pairs);
    for (int at = 0; at < 2 * pairs; at += 8, rest <<= 8) std::memcpy(text + used + at, spelling[rest >> 56], 8);
    used += 2 * pairs;
    text[used++] = '\n';
    if (used >= full || left == 1) {
      if (std::fwrite(text, 1, used, stdout) != used) return false;
      used = 0;
    }
  }
  return true;
}

}  // namespace

int main(int argc, char** argv) {
  std::string_view job = argc == 3 ? argv[1] : "";
  int pairs = argc == 3 ? std::atoi(argv[2]) : 0;
  auto run = job == "rank" ? timeRanks : job == "next" ? timeSteps : job == "print" ? print : nullptr;
  if (!run || pairs < 1 || pairs > 32) {
    std::fputs("usage: small rank|next|print PAIRS, with PAIRS from 1 to 32\n", stderr);
    return 2;
  }
  return run(pairs, label[2 * pairs][0]) ? 0 : 1;
}
