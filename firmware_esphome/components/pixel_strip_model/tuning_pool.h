#pragma once

#include <functional>
#include <span>
#include <vector>

#include "look.h"

namespace pixels {

/// The tuning that each effect last had on each light of a board. Only tuning that differs from the defaults takes an
/// entry, so trying one effect after another evicts nothing.
class TuningPool {
 public:
  static constexpr size_t MAX = 64;

  struct Entry {
    uint32_t light;  ///< `key_of` its id, or a joined light's number.
    Look look;       ///< Only its effect and tuning are set.
  };

  TuningPool() { entries_.reserve(MAX); }

  static uint32_t key_of(std::string_view light_id);
  /// A look with the effect's tuning, or with the defaults.
  Look recall(uint32_t light, const Effect *effect) const;
  /// Keeps `fields` of the tuning for the look's effect. A full pool drops the least recently used entry. A draft's is
  /// not kept.
  void remember(uint32_t light, const Look &look, FieldSet fields);
  /// Drops the entries that this puts back to their defaults.
  void change_looks(const std::function<void(Look &)> &change);
  void forget_light(std::string_view light_id);
  void forget_effect(const Effect *effect);
  void clear() { entries_.clear(); }

  /// Least recently used first.
  std::span<const Entry> entries() const { return entries_; }

 private:
  std::vector<Entry> entries_;
};

}  // namespace pixels
