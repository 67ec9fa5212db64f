#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "../pixel_strip_engine/engine.h"
#include "../pixel_strip_model/config.h"
#include "../pixel_strip_model/ddp_packet.h"
#include "../pixel_strip_model/flash.h"
#include "../pixel_strip_model/heap.h"
#include "../pixel_strip_storage/render_lock.h"

namespace pixels {

class Board;

/// What a controller needs of the board that it runs on. All of it must outlive the controller.
struct Platform {
  Flash &flash;
  const Heap *heap = nullptr;  ///< nullptr where RAM is no concern.
  RenderLock *lock = nullptr;  ///< nullptr where nothing renders beside the caller.
};

struct Answer {
  std::string text;
  /// Above 0 there is no text yet: put the same request again, with `may_park` false, once `revision` has changed or
  /// this time is up.
  uint32_t park_ms = 0;
};

/// All that a board does, behind one door. Call it from one task, under the platform's lock.
class Controller {
 public:
  /// `outputs` has one entry for each strip, nullptr where the output didn't start. `seed` differs at each start.
  Controller(const BoardConfig &config, std::span<Output *const> outputs, uint32_t seed, Platform platform);
  ~Controller();

  /// Call once. Loads what the flash holds.
  void start(Micros now);
  /// Answers a request of the device protocol.
  Answer handle(std::string_view request, Micros now, bool may_park);
  /// Takes a datagram from a strip's DDP port.
  DdpFault receive_ddp(size_t strip, std::span<const uint8_t> datagram, Micros now);
  /// Changes whenever a client has something new to read.
  uint32_t revision() const;
  /// Call at least ten times a second.
  void tick(Micros now);

  /// Call after each `tick`. Saves what is due, or with `shutting_down` all that has changed. False if that failed.
  bool save(Micros now, bool shutting_down);

  Engine &engine();
  /// To read. Changes go through `handle`.
  const Board &board() const;

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace pixels
