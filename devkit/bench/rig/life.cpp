// Runs the real controller with validation's own tables, on a flash that outlasts it and a heap with a cap.
//
// A line of its input is one of `STEPS`, or else a request of the device protocol. Each is answered with the
// controller's reply, if there is one, and then a `heap` line about what that step took.
#include <memory>
#include <string>

#include "flash.h"
#include "heap.h"
#include "life_tables.h"
#include "machine.h"
#include "pixel_strip_control/controller.h"
#include "pixel_strip_heap/heap_margin.h"
#include "pixel_strip_model/heap.h"
#include "pixel_strip_model/ram_cost.h"
#include "pixel_strip_model/request.h"
#include "pixel_strip_model/writer.h"
#include "pixel_strip_storage/render_lock.h"
#include "recorder.h"

namespace {

using namespace pixels;

constexpr size_t MAX_STRIPS = 8;

Micros now = 0;
RigFlash flash;

struct CappedHeap final : Heap {
  static size_t unused_bytes() { return allocations.cap_bytes - allocations.bytes; }

  size_t free_bytes() const override { return free_bytes_at_start(0); }
  size_t free_bytes_at_start(size_t temporary_bytes) const override {
    return esphome::pixel_strip::usable_bytes(unused_bytes(), budget, false, {}, temporary_bytes);
  }
  size_t largest_block() const override { return unused_bytes() - std::min(unused_bytes(), BLOCK_OVERHEAD_BYTES); }

  RamBudget budget;
} heap;

struct TimedLock final : RenderLock {
  Micros take() override {
    taken_at = machine::instructions();
    uses_before = flash.uses;
    return now;
  }
  void release() override {
    longest = std::max(longest, machine::instructions() - taken_at);
    flash_uses += flash.uses - uses_before;
  }

  uint32_t taken_at = 0, longest = 0;
  size_t uses_before = 0, flash_uses = 0;
} lock;

/// Calls the controller as the firmware does, and counts what it takes.
template <typename Job>
void under_lock(Job job) {
  const Counting yes(true);
  lock.take();
  job();
  lock.release();
}

struct Running {
  explicit Running(const BoardConfig &config) {
    for (size_t i = 0; i < MAX_STRIPS; i++) outputs[i] = &recorders[i];
    under_lock([&] {
      controller.emplace(config, std::span(outputs, config.strips.size()), seed++, Platform{flash, &heap, &lock});
      // What the constructor takes is held for good, so its blocks have no limit.
      allocations.largest_block = 0;
      controller->start(now);
    });
  }

  static inline uint32_t seed = 1;
  Recorder recorders[MAX_STRIPS];
  Output *outputs[MAX_STRIPS];
  std::optional<Controller> controller;
};

std::unique_ptr<Running> running;

uint32_t number(Request &line, const char *name) { return line.number(name, 0, INT32_MAX).value_or(0); }

void save(bool shutting_down) {
  bool saved = false;
  under_lock([&] { saved = running->controller->save(now, shutting_down); });
  if (!saved) machine::write("error code=flash_failed\n", 24);
}

/// Cuts the power, and starts the tables `board` with a heap of `cap` bytes. It has `later` more during the start,
/// which the network then takes.
void power_on(Request &line) {
  running.reset();
  now = 0;
  allocations.peak_bytes = allocations.bytes;
  heap.budget.set_up_bytes = number(line, "later");
  allocations.cap_bytes = number(line, "cap") + heap.budget.set_up_bytes;
  running = std::make_unique<Running>(*LIFE_BOARDS[number(line, "board")]);
  allocations.cap_bytes -= std::exchange(heap.budget.set_up_bytes, 0);
  if (allocations.bytes > allocations.cap_bytes) allocations.run_out(0);
}

/// Lets `ms` pass, and then ticks and saves what is due.
void wait(Request &line) {
  now += Micros{number(line, "ms")} * 1000;
  under_lock([] { running->controller->tick(now); });
  save(false);
}

void render(Request &) {
  Engine &engine = running->controller->engine();
  for (size_t strip = 0; strip < engine.strip_count(); strip++) under_lock([&] { engine.render(strip, now); });
}

void receive_packet(Request &line) {
  const std::string packet = line.bytes("data").value_or("");
  const std::span bytes(reinterpret_cast<const uint8_t *>(packet.data()), packet.size());
  const size_t strip = number(line, "strip");
  under_lock([&] { running->controller->receive_ddp(strip, bytes, now); });
}

/// Adds `data` to the value of `key`.
void write_flash(Request &line) {
  const std::string key = line.text("key").value_or("");
  std::string value(flash.size_of(key).value_or(0), '\0');
  flash.read(key, value);
  flash.write(key, value + line.bytes("data").value_or(""));
}

constexpr struct {
  std::string_view word;
  void (*run)(Request &);
} STEPS[] = {
    {"power_on", power_on},
    {"wait", wait},
    {"render", render},
    {"packet", receive_packet},
    {"save", [](Request &) { save(true); }},
    {"write_flash", write_flash},
    {"erase_flash", [](Request &) { flash = {}; }},
};

void act(std::string_view text) {
  for (const auto &step : STEPS) {
    if (step.word != text.substr(0, text.find(' '))) continue;
    Request line(text);
    return step.run(line);
  }
  Answer answer;
  under_lock([&] { answer = running->controller->handle(text, now, false); });
  machine::write(answer.text.data(), answer.text.size());
  machine::write("\n", 1);
}

void answer(std::string_view text) {
  allocations.peak_bytes = allocations.bytes;
  allocations.largest_block = lock.longest = lock.flash_uses = 0;
  act(text);
  std::string report;
  Writer line(report, "heap");
  line.add("rest", allocations.bytes).add("peak", allocations.peak_bytes).add("block", allocations.largest_block);
  line.add("locked", lock.longest).add("locked_flash", lock.flash_uses);
  line.add("rev", running ? running->controller->revision() : 0);
  report += '\n';
  machine::write(report.data(), report.size());
}

}  // namespace

int main() {
  allocations.counting = false;
  static char line[MAX_REQUEST_BYTES + 2];
  while (const size_t length = machine::read_line(line, sizeof(line))) answer({line, length - 1});
}
