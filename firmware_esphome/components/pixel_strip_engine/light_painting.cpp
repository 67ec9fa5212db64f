#include "light_layer.h"
#include "runs.h"

// The part of LightLayer that shows a painting, still or scrolling.

namespace pixels {
namespace {

/// Draws over the pixels of a run that have a painted white.
void draw_whites(const Painting &painting, const Gains &gains, const ColorCorrection &correction, int first, int count,
                 Rgbw *out, int step) {
  for (int pixel = first, end = first + count; pixel < end; pixel++, out += step) {
    if (painting.whites()[static_cast<size_t>(pixel)] == 0) continue;
    Rgbw8 paint = painting.at(pixel);
    if (paint.w == DARK_WHITE) paint.w = 0;
    if (correction.has_white()) {
      *out = correction.light(widen(paint), gains);
    } else {
      const Rgb shade = widen(folded(paint));
      correction.light(&shade, 1, gains, out, 1);
    }
  }
}

}  // namespace

const Painting *LightLayer::canvas_painting_of(const EffectInstance &instance) const {
  const bool fits = canvas_painting != nullptr && std::ssize(*canvas_painting) == instance.slice.length(own_length());
  return fits && !(instance.effect->traits & STILL) ? canvas_painting : nullptr;
}

const Shape *LightLayer::scrolled_matrix(const EffectInstance &instance) const {
  const Shape *const shape = shape_for(instance.slice);
  if (shape == nullptr || shape->type != ShapeType::MATRIX || instance.effect->traits & STILL) return nullptr;
  const bool has_all = instance.slice.canvas == 0 || canvas_painting_of(instance) != nullptr;
  return has_all && instance.direction != Direction::WIRE ? shape : nullptr;
}

int LightLayer::painted_from(const EffectInstance &instance, uint64_t time_ms) const {
  if (instance.effect->traits & STILL) return 0;
  const Painting *const whole = canvas_painting_of(instance);
  const int length = whole ? static_cast<int>(whole->size()) : own_length();
  if (whole ? whole->blank(0, length) : painting_.blank(range.first, range.first + length)) return DrawState::UNPAINTED;
  // A matrix's width and height both divide its length.
  const auto moved = static_cast<int>(time_ms / SCROLL_STEP_MS % static_cast<uint32_t>(length));
  return instance.reverse != (!whole && instance.slice.backwards) ? moved : (length - moved) % length;
}

[[gnu::noinline]] void LightLayer::draw_painted(const DrawState &state, size_t index, const ColorCorrection &correction,
                                                int first, int count, Rgbw *out, int step) const {
  const EffectInstance &instance = effects_[index];
  const int length = canvas_painting_of(instance)
                         ? move_to_canvas(instance.slice, own_length(), first, count, out, step)
                         : own_length();
  if (const Shape *matrix = staging ? scrolled_matrix(instance) : nullptr)
    return draw_scrolled(*matrix, state, index, correction, first, count, out, step);
  const int from = (first + state.instances[index].painted_from) % length;
  const int before_wrap = std::min(count, length - from);
  draw_painted_run(state, index, correction, from, before_wrap, out, step);
  if (before_wrap < count)
    draw_painted_run(state, index, correction, 0, count - before_wrap, out + step * before_wrap, step);
}

void LightLayer::draw_scrolled(const Shape &matrix, const DrawState &state, size_t index,
                               const ColorCorrection &correction, int first, int count, Rgbw *out, int step) const {
  const int shift = state.instances[index].painted_from;
  const bool upwards = effects_[index].direction == Direction::UP;
  while (count > 0) {
    // As far as both the pixels and those that they show lie on straight wire.
    const MatrixRun to = matrix.run_at(first);
    const int pixel = upwards ? matrix.index_at(to.column, (to.row + matrix.pixels() - shift) % matrix.height)
                              : matrix.index_at((to.column + shift) % matrix.width, to.row);
    const MatrixRun from = matrix.run_at(pixel);
    const bool alike = from.column_step == to.column_step && from.row_step == to.row_step;
    const int some = std::min({count, to.ahead, alike ? from.ahead : from.before + 1});
    if (alike) draw_painted_run(state, index, correction, pixel, some, out, step);
    if (!alike) draw_painted_run(state, index, correction, pixel - some + 1, some, out + step * (some - 1), -step);
    first += some;
    count -= some;
    out += step * some;
  }
}

void LightLayer::draw_painted_run(const DrawState &state, size_t index, const ColorCorrection &correction, int first,
                                  int count, Rgbw *out, int step) const {
  const EffectInstance &instance = effects_[index];
  const Painting *const whole = canvas_painting_of(instance);
  const Painting &painting = whole ? *whole : painting_;
  const int origin = whole ? 0 : range.first;
  // The strip's painting is in the strip's order already.
  if (!whole && layout == Layout::REVERSED) turn_round(range.length(), first, count, out, step);
  // Where RAM is short, the painting ends before the strip does.
  const int held = static_cast<int>(painting.size()) - origin - first;
  while (count > std::max(held, 0)) out[--count * step] = {};
  if (count == 0) return;
  const DrawState::Instance &now = state.instances[index];
  Rgb colors[CHUNK_PIXELS];
  const Rgb8 *const painted = painting.colors() + origin + first;
  for (int i = 0; i < count; i++) colors[i] = widen(painted[i]);
  correction.light(colors, count, now.gains, out, step);
  if (!painting.whites().empty()) draw_whites(painting, now.gains, correction, origin + first, count, out, step);
}

}  // namespace pixels
