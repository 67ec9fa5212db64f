#include "tuning_pool.h"

#include "look_fields.h"

namespace pixels {
namespace {

bool is_default(const TuningPool::Entry &entry) { return entry.look == Look{.effect = entry.look.effect}; }

}  // namespace

uint32_t TuningPool::key_of(std::string_view light_id) { return crc32(light_id); }

Look TuningPool::recall(uint32_t light, const Effect *effect) const {
  for (const Entry &entry : entries_) {
    if (entry.light == light && entry.look.effect == effect) return entry.look;
  }
  return {.effect = effect};
}

void TuningPool::remember(uint32_t light, const Look &look, FieldSet fields) {
  if (look.is_draft()) return;
  Entry entry{light, recall(light, look.effect)};
  copy_look(look, entry.look, fields & fields_of(TUNING_PART));
  std::erase_if(entries_, [&](const Entry &old) { return old.light == entry.light && old.look.effect == look.effect; });
  if (is_default(entry)) return;
  if (entries_.size() == MAX) entries_.erase(entries_.begin());
  entries_.push_back(entry);
}

void TuningPool::change_looks(const std::function<void(Look &)> &change) {
  for (Entry &entry : entries_) change(entry.look);
  std::erase_if(entries_, is_default);
}

void TuningPool::forget_light(std::string_view light_id) {
  std::erase_if(entries_, [light = key_of(light_id)](const Entry &entry) { return entry.light == light; });
}

void TuningPool::forget_effect(const Effect *effect) {
  std::erase_if(entries_, [&](const Entry &entry) { return entry.look.effect == effect; });
}

}  // namespace pixels
