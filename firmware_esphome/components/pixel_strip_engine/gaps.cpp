#include "gaps.h"

#include "layer.h"

namespace pixels {

std::span<const Gap> Gaps::list() const { return {slots.begin(), std::ranges::find(slots, uint16_t{0}, &Gap::end)}; }

bool Gaps::add(Gap gap) {
  Gaps merged;
  size_t count = 0;
  for (const Gap &other : list()) {
    if (other.end < gap.first || other.first > gap.end) {
      merged.slots[count++] = other;
    } else {
      gap = {std::min(gap.first, other.first), std::max(gap.end, other.end)};
    }
  }
  if (count == MAX_GAPS) return false;
  for (; count > 0 && merged.slots[count - 1].first > gap.first; count--) merged.slots[count] = merged.slots[count - 1];
  merged.slots[count] = gap;
  *this = merged;
  return true;
}

bool Gaps::covers(Gap range) const {
  return std::ranges::any_of(list(), [&](const Gap &gap) { return gap.first <= range.first && range.end <= gap.end; });
}

void Gaps::darken(std::span<Rgbw> picture, int first) const {
  for (const Gap &gap : list()) {
    const int from = std::max(gap.first - first, 0), end = std::min(gap.end - first, static_cast<int>(picture.size()));
    if (from < end) fill(picture.data() + from, end - from, {});
  }
}

}  // namespace pixels
