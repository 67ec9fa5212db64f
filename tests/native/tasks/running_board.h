#pragma once

#include <doctest/doctest.h>

#include <chrono>
#include <condition_variable>
#include <map>

#include "../scratch_folder.h"
#include "pixel_strip_flash/flash_store.h"
#include "pixel_strip_host/peripheral.h"
#include "pixel_strip_host/tap.h"
#include "pixel_strip_tasks/call_dispatcher.h"
#include "pixel_strip_tasks/render_task.h"

using namespace esphome::pixel_strip;
using namespace esphome::pixel_strip_host;
using esphome::pixel_strip_rmt::RmtOutput;

inline constexpr uint32_t HZ = 80'000'000;
inline constexpr uint8_t DESK = 16, SHELF = 17;
/// Green, red and blue, as the first pixel gets them.
inline constexpr uint32_t DARK = 0, RED = 0x00FF00, BLUE = 0x0000FF;

inline constexpr pixels::Chip CHIPS[] = {
    {"TEST", "Test", {HZ, 22, 51, 51, 22, 6400}, 75'000, "GRB", 8, 5000, 4000, 12'000, 0, 300, false, {}, 0}};
inline const pixels::StripConfig STRIPS[] = {
    {.id = "desk",
     .name = "Desk",
     .pin = DESK,
     .max_pixels = 400,
     .settings = {.chip = CHIPS, .pixels = 8, .transition_ms = 0}},
    {.id = "shelf",
     .name = "Shelf",
     .pin = SHELF,
     .max_pixels = 8,
     .settings = {.chip = CHIPS, .pixels = 8, .transition_ms = 0},
     .switched_supply = true},
};
inline const pixels::BoardConfig BOARD{"1.0.0", "ESP32", 0, CHIPS, STRIPS};

/// What the model has sent, for a test to wait on.
class Wire {
 public:
  struct Pin {
    uint32_t frames = 0;
    uint32_t first_pixel = DARK;
  };

  void add(const WireRecord &record) {
    uint32_t pixel = 0;
    for (size_t bit = 0; bit < 24; bit++) pixel = pixel << 1 | ((record.symbols.at(bit) & 0x7FFF) == 51);
    const std::lock_guard lock(mutex_);
    pins_[record.header.pin] = {record.header.sequence, pixel};
    changed_.notify_all();
  }

  Pin at(uint8_t pin) {
    const std::lock_guard lock(mutex_);
    return pins_[pin];
  }

  bool shows(uint8_t pin, uint32_t pixel) {
    return wait([&] { return pins_[pin].frames > 0 && pins_[pin].first_pixel == pixel; });
  }

  bool gets_frames(uint8_t pin, uint32_t more) {
    const uint32_t goal = at(pin).frames + more;
    return wait([&] { return pins_[pin].frames >= goal; });
  }

 private:
  template <typename Condition>
  bool wait(Condition condition) {
    std::unique_lock lock(mutex_);
    return changed_.wait_for(lock, std::chrono::seconds(60), condition);
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  std::map<uint32_t, Pin> pins_;
};

/// The real files, with a look at the board whenever they are used.
struct WatchedStore final : pixels::Flash {
  std::optional<size_t> size_of(std::string_view key) override { return files.size_of(key); }
  bool read(std::string_view key, std::span<char> out) override {
    if (on_read) on_read();
    return files.read(key, out);
  }
  bool write(std::string_view key, std::string_view bytes) override {
    if (on_change) on_change();
    return files.write(key, bytes);
  }
  void erase(std::string_view key) override {
    if (on_change) on_change();
    files.erase(key);
  }
  void each_key(const std::function<void(std::string_view)> &visit) override { files.each_key(visit); }
  Usage usage() override { return files.usage(); }

  FlashStore files{"test"};
  std::function<void()> on_read, on_change;
};

/// The firmware without ESPHome: the real controller, render task, driver, model and tap, each on its own thread. The
/// test's thread stands in for the loop.
struct RunningBoard {
  explicit RunningBoard(const std::string &state = "") {
    REQUIRE_FALSE(tap.listen(folder.path + "/tap"));
    peripheral.run_in_background();
    REQUIRE(desk.start(wakeup.listener()) == ESP_OK);
    REQUIRE(shelf.start(wakeup.listener()) == ESP_OK);
    setenv("PIXEL_STRIP_STATE", (state.empty() ? folder.path : state).c_str(), 1);
    shared.emplace(BOARD, outputs, 1, wakeup, store.emplace());
    shared->change([](pixels::Controller &controller, pixels::Micros now) { controller.start(now); });
    calls.emplace(*shared, [this](uint32_t id, const std::string &text) {
      CHECK(replies.emplace(id, text).second);
      revision();  // This would hang if replies were sent under the lock.
    });
    REQUIRE(task.emplace(*shared).start());
  }
  ~RunningBoard() { task->stop(); }

  /// Makes a call, and returns its id.
  uint32_t call(const std::string &request) {
    calls->receive(++last_id, request);
    return last_id;
  }

  std::string ask(const std::string &request) {
    const std::string reply = replies.at(call(request));
    INFO(request, " -> ", reply);
    REQUIRE(reply.starts_with("ok"));
    return reply;
  }

  /// As at a shutdown.
  bool save() {
    return shared->use([](pixels::Controller &controller, pixels::Micros now) { return controller.save(now, true); });
  }

  uint32_t revision() {
    return shared->use([](pixels::Controller &controller, pixels::Micros) { return controller.revision(); });
  }

  ScratchFolder folder;
  Wire wire;
  Tap tap;
  Wakeup wakeup;
  Peripheral peripheral{board_named("ESP32"), [this](WireRecord &&record) {
                          wire.add(record);
                          tap.publish(std::move(record));
                        }};
  RmtOutput desk{{DESK, HZ, 64, false}}, shelf{{SHELF, HZ, 64, false}};
  std::array<pixels::Output *, 2> outputs{&desk, &shelf};
  std::optional<WatchedStore> store;
  std::optional<SharedController> shared;
  std::optional<CallDispatcher> calls;
  std::optional<RenderTask> task;
  std::map<uint32_t, std::string> replies;
  uint32_t last_id = 0;
};

/// Runs a step of the loop until it returns true.
template <typename Step>
bool loop_until(Step step) {
  const pixels::Micros deadline = uptime_us() + 60'000'000;
  while (!step()) {
    if (uptime_us() > deadline) return false;
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  return true;
}
