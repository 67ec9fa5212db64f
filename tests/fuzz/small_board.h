#pragma once

#include "../native/rig/chips.h"
#include "../native/rig/memory_flash.h"
#include "judged_strip.h"
#include "pixel_strip_control/controller.h"

namespace fuzz {

/// The flash that `kind` picks: blank of 448 KB, blank of 20 KB, of 448 KB with a library, or of 20 KB and nearly full.
rig::MemoryFlash flash_of(uint8_t kind);

/// The real Controller with two tiny strips, `a` and `b`, whose limits are low enough to act on most pictures.
/// Every frame is judged against them. The YAML joins `a` and `b` end to end as `j`, and the zone `z` and `b` alike as
/// `k`.
class SmallBoard final : private pixels::RenderLock {
 public:
  /// `kind` picks the chips and the flash.
  explicit SmallBoard(uint8_t kind) : SmallBoard(kind, flash_of(kind)) {}
  SmallBoard(uint8_t kind, rig::MemoryFlash flash, uint32_t seed = 1);

  /// True if the board took the request.
  bool ask(std::string_view request);
  pixels::DdpFault receive(std::string_view datagram);
  /// Moves the clock on, and lets frames out.
  void pass(pixels::Micros time = 10'000);
  /// Drains the wires, and sums up every frame, every accepted request's reply, and what is saved.
  size_t outcome();
  /// After `outcome`: another board, started from this one's flash, must export the same and find no strays.
  void check_restart(int retries = 1);
  std::string exported();
  const rig::MemoryFlash &flash() const { return flash_; }
  const pixels::Board &model() const { return controller_.board(); }

 private:
  void release() override;
  pixels::Micros take() override;

  uint8_t kind_;
  rig::MemoryFlash flash_;
  bool locked_ = true;
  std::string saved_;  ///< The export at the outcome.
  Digest digest_;
  std::array<pixels::StripConfig, 2> configs_;
  pixels::BoardConfig config_;
  std::array<JudgedStrip, 2> strips_;
  pixels::Controller controller_;
  pixels::Micros now_ = 0;
  size_t turn_ = 0;
};

}  // namespace fuzz
