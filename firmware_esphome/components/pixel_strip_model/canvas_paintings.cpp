#include "canvas_paintings.h"

namespace pixels {
namespace {

/// A client may send a painting before it starts the effect.
constexpr Micros UNUSED_US = 10'000'000;

/// Calls `visit` for each light whose layer has the painting.
template <typename Visit>
void each_user(Board &board, const CanvasPainting &whole, Visit visit) {
  board.each_light([&](LightRef light) {
    if (light.layer().canvas_painting == &whole.painting) visit(light);
  });
}

void remove(Board &board, size_t index) {
  each_user(board, board.canvas_paintings[index], [&](LightRef light) {
    light.strip->engine->set_canvas_painting(light.index, nullptr);
    light.strip->engine->touch();
    if (std::exchange(light.light().reported.has_canvas_painting, false)) light.light().rev = board.next_rev();
  });
  board.canvas_paintings.erase(index);
}

}  // namespace

CanvasPainting *find_canvas_painting(Board &board, uint32_t joined, int length) {
  for (CanvasPainting &whole : board.canvas_paintings) {
    if (whole.joined == joined && std::ssize(whole.painting) == length) return &whole;
  }
  return nullptr;
}

CanvasPainting *make_canvas_painting(Board &board, uint32_t joined, int length, Micros now) {
  CanvasPainting *whole = find_canvas_painting(board, joined, length);
  if (whole == nullptr) {
    const auto has_white = [](const StripModel &strip) { return strip.engine->format().channels == 4; };
    const bool with_white = std::ranges::any_of(board.strips, has_white);
    const auto pixels = static_cast<size_t>(length);
    const size_t bytes = block_ram(pixels * sizeof(Rgb8)) + (with_white ? block_ram(pixels) : 0);
    if (!board.has_ram_for(bytes + ITEM_RAM<CanvasPainting>) || !board.has_block_for(bytes)) return nullptr;
    whole = &board.canvas_paintings.emplace_back(joined, pixels, with_white);
  }
  whole->painting.fill(0, length, {});
  whole->source = {};
  whole->used_at = now;
  return whole;
}

void forget_canvas_painting(Board &board, uint32_t joined) {
  for (size_t i = board.canvas_paintings.size(); i-- > 0;) {
    if (board.canvas_paintings[i].joined == joined) remove(board, i);
  }
}

void link_canvas_painting(Board &board, LightRef light) {
  const Membership &member = light.light().tie->member;
  // A light that has left the picture keeps it while the picture fades out.
  if (member.joined == 0 && !scrolls(light.light().state.look)) return;
  const CanvasPainting *const whole = find_canvas_painting(board, member.joined, member.slice.canvas);
  light.strip->engine->set_canvas_painting(light.index, whole != nullptr ? &whole->painting : nullptr);
}

void tick_canvas_paintings(Board &board, Micros now) {
  for (size_t i = board.canvas_paintings.size(); i-- > 0;) {
    CanvasPainting &whole = board.canvas_paintings[i];
    each_user(board, whole, [&](LightRef light) {
      if (scrolls(light.light().state.look) || light.layer().fading(now)) whole.used_at = now;
    });
    if (now - whole.used_at > UNUSED_US) remove(board, i);
  }
}

}  // namespace pixels
