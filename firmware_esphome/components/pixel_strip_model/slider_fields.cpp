#include "slider_fields.h"

#include <utility>

namespace pixels {
namespace {

constexpr std::string_view SLIDERS_FIELD = "sliders", SLIDER_LEFT_ALONE = "-";

}  // namespace

std::optional<SliderValues> read_sliders(Request &request, const SliderValues &present) {
  const ItemList list = request.list(SLIDERS_FIELD);
  if (list.size() > MAX_SLIDERS) {
    return request.refuse("out_of_range", SLIDERS_FIELD, "holds at most " + std::to_string(MAX_SLIDERS) + " numbers",
                          {{"min", 0}, {"max", MAX_SLIDERS}});
  }
  SliderValues sliders = DEFAULT_SLIDERS;
  // By their escaped text, since an ItemList gives an item that is too long as an empty one.
  std::string_view rest = list.escaped();
  for (size_t i = 0; !rest.empty(); i++) {
    const std::optional<std::string_view> cut = cut_at(rest, ',');
    const std::string_view escaped = cut ? *cut : std::exchange(rest, {});
    if (escaped.empty()) continue;
    const std::string item = short_text(escaped);
    const std::optional<int64_t> value = to_number(item);
    if (item == SLIDER_LEFT_ALONE) {
      sliders[i] = present[i];
    } else if (!value) {
      return request.refuse("invalid", SLIDERS_FIELD, "must be a list of whole numbers, in thousandths");
    } else if (*value < -MAX_SLIDER_THOUSANDTHS || *value > MAX_SLIDER_THOUSANDTHS) {
      const std::string most = std::to_string(MAX_SLIDER_THOUSANDTHS);
      return request.refuse("out_of_range", SLIDERS_FIELD, "must each be -" + most + " to " + most,
                            {{"min", -MAX_SLIDER_THOUSANDTHS}, {"max", MAX_SLIDER_THOUSANDTHS}});
    } else {
      sliders[i] = static_cast<int32_t>(*value);
    }
  }
  return sliders;
}

SliderSet sliders_left_alone(Request &request) {
  SliderSet found;
  size_t index = 0;
  for (const std::string &item : request.list(SLIDERS_FIELD)) {
    if (index == found.size()) break;
    found[index++] = item == SLIDER_LEFT_ALONE;
  }
  return found;
}

std::string sliders_text(const SliderValues &sliders) {
  std::string list;
  size_t commas = 0;
  for (size_t i = 0; i < sliders.size(); i++) {
    if (sliders[i] == SLIDER_AT_DEFAULT) continue;
    list.append(i - std::exchange(commas, i), ',');
    list += std::to_string(sliders[i]);
  }
  return list;
}

}  // namespace pixels
