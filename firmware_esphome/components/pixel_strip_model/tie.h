#pragma once

#include "../pixel_strip_engine/shared_clock.h"
#include "../pixel_strip_engine/slice.h"
#include "request.h"
#include "shared_block.h"
#include "writer.h"

namespace pixels {

/// One moment, on both of a board's clocks. Until the shared clock is set, the two are known apart, if at all.
struct Moment {
  Micros time = 0;        ///< In effect time.
  Micros shared = NEVER;  ///< NEVER if it isn't known.

  static Moment of_effect_time(const SharedClock &clock, Micros time);
  /// While the clock isn't set, it counts as `now`.
  static Moment of_shared(const SharedClock &clock, Micros shared, Micros now);
  static Moment of_shared_or_now(const SharedClock &clock, std::optional<Micros> shared, Micros now) {
    return shared ? of_shared(clock, *shared, now) : of_effect_time(clock, clock.effect_time(now));
  }
  /// It stays within the shared clock's range.
  Moment plus(Micros later) const;
  Micros since(Moment earlier) const {
    return shared != NEVER && earlier.shared != NEVER ? shared - earlier.shared : time - earlier.time;
  }
  bool operator==(const Moment &) const = default;
};

/// Lights with the same timing run their effect or playlist in step.
struct EffectTiming {
  Moment start{};
  uint32_t beat = 0;  ///< Also their seed. 0 for none.
  bool operator==(const EffectTiming &) const = default;
};

/// A light's place in the joined light whose picture it is in.
struct Membership {
  uint32_t joined = 0;  ///< 0 for none.
  Slice slice{};
  int64_t stamp = 0;  ///< Of the last command that it took from any joined light.
  bool operator==(const Membership &) const = default;
};

/// What ties a light to others.
struct Tie {
  Membership member{};
  [[no_unique_address]] EffectTiming timing{};
  bool operator==(const Tie &) const = default;
};

inline constexpr size_t TIE_RAM = SharedBlock<Tie>::RAM;

// The fields that requests, items and records share.

std::optional<Micros> read_shared_time(Request &request, std::string_view key);
/// nullopt if the request has none of its fields.
std::optional<Slice> read_slice(Request &request);
/// nullopt without the field `joined`. `stamp` is for a request that has none.
std::optional<Membership> read_membership(Request &request, int64_t stamp);
/// `beat`, and the other fields where they aren't 0.
void write_tie(Writer &line, const Tie &tie);

}  // namespace pixels
