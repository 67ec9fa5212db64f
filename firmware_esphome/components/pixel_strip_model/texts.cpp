#include "texts.h"

#include "../pixel_strip_engine/lettering.h"
#include "lights.h"
#include "shapes.h"
#include "tie_rules.h"

namespace pixels {
namespace {

template <typename Texts>
auto *find_text(Texts &texts, const Light &light, bool timed) {
  const auto found = std::ranges::find_if(
      texts, [&](const LightText &text) { return text.light == &light && text.is_timed() == timed; });
  return found != texts.end() ? &*found : nullptr;
}

int rows_needed(const Caption &caption) { return std::max<int>(MIN_TEXT_ROWS, caption.font_rows); }

/// The shape, if the text can be drawn on it.
const Shape *matrix_for(const Board &board, TextPlace place, const Caption &caption) {
  const Shape *const shape = shape_in(board, place.light, place.member);
  const bool is_grid = shape != nullptr && (shape->type == ShapeType::MATRIX || shape->type == ShapeType::MAP);
  return is_grid && shape->height >= rows_needed(caption) ? shape : nullptr;
}

size_t layer_ram(const Caption &caption, const Shape &matrix) {
  const TextSize size = size_for(caption.text(), {matrix.width, matrix.height}, caption.font_rows);
  return ITEM_RAM<TextLayer> + block_ram(lettering_width(caption.text(), size.font_rows) * sizeof(uint16_t));
}

void erase_text(Board &board, LightText &text) {
  text.drop_layer();
  board.state_changed |= !text.is_timed();
  board.texts.erase(board.texts.index_of(text));
}

/// A text that no longer shows gives way to a new one.
LightText *text_to_fill(Board &board, LightRef target, bool timed) {
  if (LightText *found = find_text(board.texts, target.light(), timed)) return found;
  if (board.texts.size() == MAX_TEXTS) {
    const auto ended = std::ranges::find(board.texts, false, &LightText::shown);
    if (ended == board.texts.end()) return nullptr;
    erase_text(board, *ended);
  }
  return &board.texts.emplace_back(target.strip->engine, &target.light());
}

void set_shown(Board &board, LightText &text, bool shown) {
  if (std::exchange(text.shown, shown) == shown || text.is_timed()) return;
  text.light->rev = 0;
  board.state_changed = true;
}

/// With the start that it is to have. The same text again goes on scrolling.
SharedBlock<Caption> started(Board &board, const LightText *present, const LightChange &change, Micros now) {
  Caption caption = *change.text->caption;
  const bool goes_on = present != nullptr && present->shown && present->caption->looks_like(caption);
  if (goes_on && change.text->start.value_or(present->caption->start) == present->caption->start)
    return present->caption;
  caption.start = change.text->start.value_or(moment_of(board, change, now));
  return SharedBlock(caption);
}

/// Whether a change asks for something that a text over black would hide.
bool is_hidden_by(const LightText &text, LightRef target, const LightChange &change) {
  const StripModel &strip = *target.strip;
  const bool names_look = change.playlist != nullptr || change.effect_step != 0 || change.cover == Cover::ZONES ||
                          (change.names_look() && !change.is_step);
  if (change.cover == Cover::TEXT) return false;
  if (text.light == &target.light()) return names_look;
  return (names_look || change.on == true) && change.on != false && strip.lights.index_of(*text.light) < target.index &&
         overlap(strip.range_of(*text.light), target.layer().range);
}

/// For a strip, its zones too.
bool is_dark(LightRef light, Micros now) {
  const size_t end = light.index == 0 ? light.strip->lights.size() : light.index + 1;
  while (light.index < end && light.layer().level().at(now) == 0) light.index++;
  return light.index == end;
}

/// Gives a text that shows its letters, unless it has them. One that is fading out keeps them only while they fit.
void update_letters(Board &board, LightText &text, const Shape &matrix) {
  const Extent extent{matrix.width, matrix.height};
  const bool fits = text.layer != nullptr && text.layer->extent() == extent;
  if (!text.shown && !fits) text.drop_layer();
  if (!text.shown || (fits && !text.is_stale)) return;
  const Caption &caption = *text.caption;
  if (text.layer == nullptr) {
    if (!board.has_ram_for(layer_ram(caption, matrix))) return set_shown(board, text, false);
    text.layer = &text.strip->texts().emplace_back();
  }
  text.layer->set_text(caption.text(), size_for(caption.text(), extent, caption.font_rows), extent);
  text.is_stale = false;
}

void show(Board &board, LightText &text, LightRef light, TimeSpan span) {
  const Caption &caption = *text.caption;
  if (!text.is_timed() && text.member.joined != 0) text.member.slice = light.light().tie->member.slice;
  const bool has_left = !text.is_timed() && text.member.joined != light.light().tie->member.joined;
  const Shape *const matrix = has_left ? nullptr : matrix_for(board, {light, text.member}, caption);
  if (matrix == nullptr || !(text.is_timed() || can_play(*light.strip, light.light()))) set_shown(board, text, false);
  if (matrix == nullptr) return text.drop_layer();
  update_letters(board, text, *matrix);
  if (text.layer == nullptr) return;

  TextLayer &layer = *text.layer;
  const SharedClock &clock = board.engine.clock();
  layer.range = light.layer().range;
  layer.layout = light.layer().layout;
  layer.slice = text.member.slice.canvas != 0 ? text.member.slice : Slice{};
  layer.shape = matrix;
  layer.color = widen(color_on(*light.strip, {.color = caption.color}));
  layer.over_black = !caption.over_effect;
  layer.rate = rate_of(caption.speed);
  layer.start =
      clock.is_set() && caption.start.shared != NEVER ? caption.start.shared - clock.offset() : caption.start.time;
  layer.until = text.until;
  const uint8_t brightness = text.brightness != 0 ? text.brightness : lead_of(light).state.brightness;
  const bool with_light = text.shown ? is_dark(light, span.start) : !can_play(*light.strip, light.light());
  layer.show(text.shown ? widen(brightness) : 0, span, with_light);
  text.strip->touch();
}

}  // namespace

const LightText *lasting_text(const Board &board, const Light &light) { return find_text(board.texts, light, false); }

const Caption *shown_text(const Board &board, const Light &light) {
  const LightText *const text = lasting_text(board, light);
  return text != nullptr && text->shown ? &*text->caption : nullptr;
}

bool is_under_text(const Board &board, LightRef light) {
  return std::ranges::any_of(board.texts, [&](const LightText &text) {
    if (text.strip != light.strip->engine || !text.shown || text.is_timed() || text.caption->over_effect) return false;
    const Range over = light.strip->range_of(*text.light), own = light.layer().range;
    return text.light == &light.light() || (light.index != 0 && over.first <= own.first && own.end <= over.end);
  });
}

void require_room_for_text(const Board &board, std::span<const TextPlace> places, const TextChange &text,
                           Request &request) {
  const Caption &caption = *text.caption;
  if (caption.size == 0) return;
  size_t bytes = 0, count = static_cast<size_t>(std::ranges::count(board.texts, true, &LightText::shown));
  for (const TextPlace &place : places) {
    const Shape *const matrix = matrix_for(board, place, caption);
    if (matrix == nullptr) {
      request.refuse("needs_matrix", "text",
                     "needs a matrix of " + std::to_string(rows_needed(caption)) + " rows or more",
                     {{"rows", rows_needed(caption)}});
      return;
    }
    const LightText *const present = find_text(board.texts, place.light.light(), text.duration_ms != 0);
    count += present == nullptr || !present->shown;
    bytes += TEXT_RAM + layer_ram(caption, *matrix);
  }
  if (count > MAX_TEXTS)
    request.refuse("full", "text", "is one too many: a board shows " + std::to_string(MAX_TEXTS), {{"max", MAX_TEXTS}});
  require_ram(board, request, bytes, "the text");
}

void show_timed_text(Board &board, TextPlace place, const LightChange &change, Micros now) {
  LightText *text = find_text(board.texts, place.light.light(), true);
  if (change.text->caption->size == 0) return text != nullptr ? erase_text(board, *text) : void();
  if (text != nullptr && now >= text->until) text->shown = false;
  const SharedBlock<Caption> caption = started(board, text, change, now);
  if (text == nullptr) text = text_to_fill(board, place.light, true);
  text->caption = caption;
  text->member = place.member;
  text->until = now + Micros{change.text->duration_ms} * 1000;
  text->brightness = change.text->brightness;
  text->shown = text->is_stale = true;
}

void put_lasting_text(Board &board, LightRef target, const SharedBlock<Caption> &caption, bool shown, bool woke_light) {
  LightText *const text = text_to_fill(board, target, false);
  if (text == nullptr) return;
  if (&*text->caption != &*caption) {
    text->caption = caption;
    text->is_stale = board.state_changed = true;
    text->light->rev = 0;
  }
  text->member = target.light().tie->member;
  if (!text->shown) text->woke_light = woke_light;
  set_shown(board, *text, shown);
}

void share_text(Board &board, const Light &from, LightRef to) {
  if (shown_text(board, from) != nullptr) {
    put_lasting_text(board, to, SharedBlock(find_text(board.texts, from, false)->caption), true, false);
  } else if (LightText *own = find_text(board.texts, to.light(), false)) {
    set_shown(board, *own, false);
  }
}

void switch_off_with_text(const Board &board, LightRef target, LightChange &change) {
  if (!change.text || change.text->caption->size != 0 || change.on || change.names_look()) return;
  const LightText *const text = lasting_text(board, target.light());
  if (text != nullptr && text->keeps_light_on()) change.on = false;
}

void change_texts(Board &board, LightRef target, const LightChange &change, Micros now) {
  Light &light = target.light();
  const bool clears = change.text && change.text->caption->size == 0;
  for (LightText &text : board.texts) {
    if (text.strip != target.strip->engine) continue;
    const bool is_its = text.light == &light;
    const bool goes_off = change.on == false && (is_its || (target.index == 0 && !change.own_light_only));
    const bool hides = !text.is_timed() && !text.caption->over_effect && is_hidden_by(text, target, change);
    // A lasting text goes with the light, once that is off.
    if ((goes_off && text.is_timed()) || (is_its && clears) || (hides && !(is_its && change.text)))
      set_shown(board, text, false);
  }
  const LightText *const present = find_text(board.texts, light, false);
  if (change.text && !clears) {
    put_lasting_text(board, target, started(board, present, change, now), true,
                     !light.reported.on && !change.names_look());
  } else if (change.cover == Cover::TEXT && !clears && present != nullptr) {
    put_lasting_text(board, target, SharedBlock(present->caption), true, false);
  }
}

void darken_for_lost_texts(Board &board, StripModel &strip, Micros now) {
  for (const LightText &text : board.texts) {
    if (text.strip != strip.engine || !text.keeps_light_on()) continue;
    const LightRef light{&strip, strip.lights.index_of(*text.light)};
    const Membership &member = text.light->tie->member;
    if (member.joined != text.member.joined || matrix_for(board, {light, member}, *text.caption) != nullptr) continue;
    (light.index == 0 ? strip.switched_on : text.light->state.on) = false;
    strip.engine->show(light.index, light_target_for(board, strip, *text.light), {now, now}, {.retime_level = true});
  }
}

void refresh_texts(Board &board, StripModel &strip, TimeSpan span) {
  for (LightText &text : board.texts) {
    if (text.strip == strip.engine) show(board, text, {&strip, strip.lights.index_of(*text.light)}, span);
  }
}

void tick_texts(Board &board, Micros now) {
  for (size_t i = board.texts.size(); i-- > 0;) {
    LightText &text = board.texts[i];
    if (text.layer != nullptr && text.layer->is_gone(now)) text.drop_layer();
    if (text.is_timed() && text.layer == nullptr) erase_text(board, text);
  }
}

void forget_texts(Board &board, const Light &light) {
  for (const bool timed : {false, true}) {
    if (LightText *text = find_text(board.texts, light, timed)) erase_text(board, *text);
  }
}

}  // namespace pixels
