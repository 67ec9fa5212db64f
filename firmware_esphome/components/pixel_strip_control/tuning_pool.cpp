#include "tuning_pool.h"

#include "style_fields.h"

namespace pixels {

uint32_t TuningPool::key_of(std::string_view light_id) { return crc32(light_id); }

Style TuningPool::recall(std::string_view light_id, const Effect *effect) const {
  const uint32_t light = key_of(light_id);
  for (const Entry &entry : entries_) {
    if (entry.light == light && entry.style.effect == effect) return entry.style;
  }
  return {.effect = effect};
}

void TuningPool::remember(std::string_view light_id, const Style &style, FieldSet fields) {
  Entry entry{key_of(light_id), recall(light_id, style.effect)};
  copy_style(style, entry.style, fields & fields_of(TUNING_PART));
  std::erase_if(entries_,
                [&](const Entry &old) { return old.light == entry.light && old.style.effect == style.effect; });
  if (entry.style == Style{.effect = style.effect}) return;
  if (entries_.size() == MAX) entries_.erase(entries_.begin());
  entries_.push_back(entry);
}

void TuningPool::forget_light(std::string_view light_id) {
  std::erase_if(entries_, [light = key_of(light_id)](const Entry &entry) { return entry.light == light; });
}

}  // namespace pixels
