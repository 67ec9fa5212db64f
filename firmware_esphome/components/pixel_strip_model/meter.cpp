#include "meter.h"

namespace pixels {
namespace {

constexpr Micros SECOND_US = 1'000'000;
constexpr Micros AFTER_COMMAND_SPACING_US = 5 * SECOND_US;
constexpr Micros SPACING_US = 30 * SECOND_US;
constexpr Micros ROUTINE_US = 60 * SECOND_US;
/// `limiting` stays set this long, since an effect may reach the limit only now and then.
constexpr Micros LIMITING_LINGERS_US = 3 * SECOND_US;
constexpr uint64_t ENERGY_STEP_MWH = 10;
constexpr uint64_t UJ_PER_MWH = 3'600'000;

bool differs(uint32_t a, uint32_t b) { return std::max(a, b) - std::min(a, b) > std::max(a, b) / 50; }

}  // namespace

void Meter::tick(Board &board, StripModel &strip, Micros now) {
  const PowerReading reading = strip.engine->reading(now);
  if (reading.limiting) limited_at_ = now;
  steady_ &= reading.power_mw == power_mw_;
  power_mw_ = reading.power_mw;
  if (now - second_.at < SECOND_US) return;

  const Totals totals{now, reading.energy_uj, reading.frames};
  const bool routine = now - report_.at >= ROUTINE_US;
  const bool commanded = strip.commanded_at != answered_command_at_;
  const Totals &since = routine && !commanded ? report_ : second_;
  const auto elapsed_us = static_cast<uint64_t>(now - since.at);
  MeterReport fresh = strip.meter;
  fresh.power_mw =
      steady_ ? power_mw_ : static_cast<uint32_t>((totals.energy_uj - since.energy_uj) * 1000 / elapsed_us);
  fresh.energy_mwh = reading.energy_uj / UJ_PER_MWH;
  fresh.fps = static_cast<uint32_t>(uint64_t{totals.frames - since.frames} * SECOND_US / elapsed_us);
  fresh.limiting = now - limited_at_ < LIMITING_LINGERS_US;
  fresh.dropped = strip.dropped_packets;

  const MeterReport &told = strip.meter;
  const bool moved = differs(fresh.power_mw, told.power_mw) || fresh.fps / 4 != told.fps / 4;
  const bool switched = fresh.limiting != told.limiting || fresh.dropped != told.dropped;
  // The second in which a command came averages the power before and after it, so wait for the next.
  const bool settled = second_.at >= strip.commanded_at + SECOND_US / 2;
  const bool recent = now - strip.commanded_at < SPACING_US;
  const bool spaced = now - reported_at_ >= (recent ? AFTER_COMMAND_SPACING_US : SPACING_US);
  const bool prompt = spaced && settled && (switched || (moved && (commanded || steady_)));
  if (prompt || (routine && (moved || switched || fresh.energy_mwh >= told.energy_mwh + ENERGY_STEP_MWH))) {
    strip.meter = fresh;
    strip.meter_rev = board.next_rev();
    reported_at_ = now;
  }
  if (prompt || routine) report_ = totals;
  if (spaced && settled) answered_command_at_ = strip.commanded_at;
  second_ = totals;
  steady_ = true;
}

}  // namespace pixels
