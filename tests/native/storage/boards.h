#pragma once

#include "../rig/programs.h"

namespace rig {

inline constexpr size_t SMALL_FLASH = 20 * 1024;

inline MemoryFlash flash_of(size_t size_bytes, decltype(MemoryFlash::values) values = {}) {
  MemoryFlash flash;
  flash.size_bytes = size_bytes;
  flash.values = std::move(values);
  return flash;
}

/// Two strips, and no frames unless a test asks for them.
struct TwoStrips : Rig {
  explicit TwoStrips(MemoryFlash stored = {}, int length = 30)
      : Rig({strip("a", FAST, length), strip("b", WHITE, 30)}, 0, std::move(stored)) {
    rendering = false;
  }
};

/// Pixels that differ from piece to piece.
inline std::string noise(size_t bytes, uint32_t seed) {
  std::string out;
  while (out.size() < bytes) out += static_cast<char>((seed = seed * 1103515245 + 12345) >> 16 | 1);
  return out;
}

inline void paint(Rig &board, const std::string &light, size_t count, uint32_t seed) {
  const std::string bytes = noise(3 * count, seed);
  for (size_t at = 0; at < bytes.size(); at += 3000) {
    board.send("paint light=" + light + " runs=" + str(at / 3) + ":" + base64(bytes.substr(at, 3000)));
  }
}

inline std::string painting(Rig &board, const std::string &light) {
  return parse(pixels::split(board.ask("painting light=" + light), '\n')[1])["pixels"];
}

/// A line of every kind on each strip.
inline void furnish(Rig &board, const std::string &mark = "") {
  board.send("save_palette key=mine label=Mine" + mark + " colors=ff0000,0000ff");
  for (const std::string id : {"a", "b"}) {
    board.send("configure strip=" + id + " reverse=1 gamma_percent=" + str(200 + mark.size()));
    board.send("save_zone zone=" + id + "_nook strip=" + id + " name=Nook" + mark + " from=2 to=9");
    board.send("set light=" + id + "_nook on=1 effect=rainbow palette=mine speed=20");
    board.send("set light=" + id + "_nook effect=comet tuning=own intensity=7");
    board.send("save_preset light=" + id + "_nook name=Look%20" + id + mark);
    paint(board, id, 30, static_cast<uint32_t>(id[0] + mark.size()));
  }
}

inline size_t count_of(Rig &board, const std::string &word) {
  return static_cast<size_t>(std::ranges::count(board.items(), word, [](const Fields &item) { return item.at(""); }));
}

}  // namespace rig
