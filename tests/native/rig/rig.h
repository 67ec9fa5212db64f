#pragma once

#include <functional>
#include <map>

#include "chips.h"
#include "memory_flash.h"
#include "pixel_strip_control/controller.h"
#include "pixel_strip_model/encoding.h"
#include "wire.h"

namespace rig {

using Fields = std::map<std::string, std::string>;

/// One line, with its word under the key "".
inline Fields parse(std::string_view line) {
  Fields fields;
  for (const std::string_view part : pixels::split(line, ' ')) {
    const size_t equals = part.find('=');
    const std::string key(equals == std::string_view::npos ? "" : part.substr(0, equals));
    fields[key] = pixels::unescape(part.substr(equals + 1)).value();
  }
  return fields;
}

/// A whole board on a simulated clock: requests in, frames and records out.
class Rig {
 public:
  explicit Rig(std::vector<pixels::StripConfig> strip_configs, uint32_t max_current_ma = 0, MemoryFlash stored = {})
      : strips(std::move(strip_configs)), flash(std::move(stored)), max_current_ma_(max_current_ma) {
    power_cycle();
  }
  explicit Rig(pixels::StripConfig strip) : Rig(std::vector{strip}) {}

  /// Starts afresh from `strips` and `flash`, as after a power cut.
  void power_cycle() {
    now = next_tick_ = 0;
    controller.reset();
    wires.clear();
    std::vector<pixels::Output *> outputs;
    for (size_t i = 0; i < strips.size(); i++) outputs.push_back(&wires.emplace_back(now));
    flashed_ = strips;
    config_ = {"1.0", "Test", max_current_ma_, CHIPS, flashed_};
    config_.joined = joined;
    config_.shapes = shapes;
    controller = std::make_unique<pixels::Controller>(config_, outputs, ++starts_, pixels::Platform{flash, heap});
    controller->start(now);
  }

  std::string ask(std::string_view request) { return controller->handle(request, now, false).text; }
  /// The code of the refusal, or "".
  std::string refusal(std::string_view request) { return parse(pixels::split(ask(request), '\n')[0])["code"]; }
  void send(const std::string &request) {
    const std::string reply = ask(request);
    if (!reply.starts_with("ok ")) FAIL(request, " -> ", reply);
  }

  void run_ms(int64_t ms) {
    const Micros end = now + ms * 1000;
    while (true) {
      Micros next = std::min(end, next_tick_);
      for (size_t i = 0; i < wires.size(); i++) {
        if (rendering) next = std::min(next, controller->engine().render(i, now));
        next = std::min(next, wires[i].next_end());
      }
      if (now == end) return;
      now = std::max(now, next);
      for (size_t i = 0; i < wires.size(); i++) {
        if (wires[i].finish() && on_frame) on_frame(i);
      }
      if (now >= next_tick_) tick();
    }
  }

  /// Sends a request and gives the last frame once the wire has caught up.
  const Frame &show(const std::string &request, size_t strip = 0) {
    send(request);
    run_ms(150);
    return wires[strip].frames.back();
  }
  std::vector<Frame> record_ms(int64_t ms, size_t strip = 0) {
    const size_t before = wires[strip].frames.size();
    run_ms(ms);
    return {wires[strip].frames.begin() + static_cast<ptrdiff_t>(before), wires[strip].frames.end()};
  }

  std::vector<Fields> items() {
    std::vector<Fields> all;
    for (std::string request = "sync";;) {
      const std::string reply = ask(request);
      REQUIRE(reply.size() < 4096);
      const std::vector<std::string_view> lines = pixels::split(reply, '\n');
      for (size_t i = 1; i < lines.size(); i++) all.push_back(parse(lines[i]));
      Fields head = parse(lines[0]);
      if (head.at("more") == "0") return all;
      request = "sync epoch=" + head["epoch"] + " since=" + head["rev"];
    }
  }
  /// Empty if there is none.
  Fields item(const std::string &word, const std::string &id = "") {
    for (Fields &fields : items()) {
      const auto is = [&](const char *key) { return fields.contains(key) && fields[key] == id; };
      if (fields[""] == word && (id.empty() || is("id") || is("key") || is("name") || is("strip"))) return fields;
    }
    return {};
  }
  /// All that a client sees of the set-up and the lights, without the counters.
  std::vector<Fields> view() {
    std::vector<Fields> all = items();
    std::erase_if(all, [](Fields &fields) { return fields[""] == "meter" || fields[""] == "storage"; });
    for (Fields &fields : all) fields.erase("rev");
    std::sort(all.begin(), all.end());
    return all;
  }

  Micros now = 0;
  std::vector<pixels::StripConfig> strips;
  std::span<const pixels::JoinedConfig> joined;  ///< From the next `power_cycle` on.
  std::span<const pixels::ShapeConfig> shapes;   ///< The same.
  MemoryFlash flash;
  const pixels::Heap *heap = nullptr;
  std::deque<Wire> wires;
  std::unique_ptr<pixels::Controller> controller;
  std::function<void(size_t strip)> on_frame;
  bool rendering = true;

 private:
  void tick() {
    next_tick_ = now + 100'000;
    controller->tick(now);
    controller->save(now, false);
  }

  uint32_t max_current_ma_;
  std::vector<pixels::StripConfig> flashed_;
  pixels::BoardConfig config_{};
  uint32_t starts_ = 0;
  Micros next_tick_ = 0;
};

inline std::string str(long long number) { return std::to_string(number); }

}  // namespace rig
