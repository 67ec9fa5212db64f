#include "pixel_buffers.h"

#include <array>
#include <new>

#include "ram_cost.h"
#include "zones.h"

namespace pixels {
namespace {

/// Left free beyond the heap's reserve, for the small allocations that follow at the start.
constexpr size_t HEADROOM_BYTES = 4096;
/// The same for each strip: its light, its meter, and the overhead of its buffers.
constexpr size_t STRIP_EXTRA_BYTES = 1024;

/// The bytes that a pixel takes in each of a strip's buffers.
struct PixelBytes {
  explicit PixelBytes(const StripHardware &strip)
      : own{sizeof(Rgb8), sizeof(Rgbw), 2u * strip.max_pixel_bytes, strip.has_stream ? sizeof(Rgbw8) : 0,
            strip.has_stock_light ? sizeof(Rgbw8) : 0},
        later{strip.has_stream ? sizeof(Rgbw8) : 0, strip.has_stock_light ? sizeof(Rgbw8) + 1 : 0} {}

  size_t total() const {
    size_t sum = later[0] + later[1];
    for (const size_t bytes : own) sum += bytes;
    return sum;
  }
  size_t widest() const { return *std::max_element(own.begin(), own.end()); }

  /// In the order in which a Strip allocates them: the painting, the picture, two frames, and the two external layers.
  std::array<size_t, 5> own;
  /// Allocated after all the strips: the stream's arriving frame, and ESPHome's pixels with their byte for effects.
  std::array<size_t, 2> later;
};

size_t minus(size_t a, size_t b) { return a > b ? a - b : 0; }

size_t buffer_bytes(std::span<const StripHardware> strips) {
  size_t sum = 0;
  for (const StripHardware &strip : strips) sum += strip.fitted_pixels * PixelBytes(strip).total();
  return sum;
}

/// The free RAM may lie in several regions, so only a trial allocation shows whether every block fits.
bool blocks_fit(const Heap &heap, std::span<const StripHardware> strips) {
  if (heap.largest_block() >=
      buffer_bytes(strips) + strips.size() * (sizeof(Strip) + STRIP_EXTRA_BYTES) + Heap::WORK_BLOCK_BYTES) {
    return true;
  }
  std::vector<void *> taken;
  taken.reserve(strips.size() * 9);
  bool fits = true;
  const auto take = [&](size_t bytes) {
    fits = fits && heap.largest_block() >= block_ram(bytes);
    if (fits && bytes > 0) taken.push_back(::operator new(bytes));
  };
  for (const StripHardware &strip : strips) {
    take(sizeof(Strip));
    for (const size_t bytes : PixelBytes(strip).own) take(bytes * (strip.fitted_pixels + 2u));
    take(STRIP_EXTRA_BYTES);
  }
  for (const StripHardware &strip : strips) {
    for (const size_t bytes : PixelBytes(strip).later) take(bytes * strip.fitted_pixels);
  }
  fits = fits && heap.largest_block() >= Heap::WORK_BLOCK_BYTES;
  for (void *block : taken) ::operator delete(block);
  return fits;
}

/// Gives out `budget` bytes, with no buffer over `largest`.
void share_out(size_t budget, size_t largest, std::span<StripHardware> strips) {
  const auto most = [&](const StripHardware &strip) {
    return std::min<uint64_t>(strip.max_pixels, minus(largest / PixelBytes(strip).widest(), 4));
  };
  const auto wired = [&](const StripHardware &strip) {
    return std::min<uint64_t>(strip.rated.skip + strip.rated.pixels, most(strip));
  };
  uint64_t needed = 0, spare = 0;
  for (const StripHardware &strip : strips) {
    needed += wired(strip) * PixelBytes(strip).total();
    spare += (most(strip) - wired(strip)) * PixelBytes(strip).total();
  }
  for (StripHardware &strip : strips) {
    uint64_t pixels = most(strip);
    if (needed > budget) {
      pixels = wired(strip) * budget / needed;
    } else if (needed + spare > budget) {
      // The stored settings may have a longer strip, but the stored zones and presets need RAM too: each gets half.
      pixels = wired(strip) + (most(strip) - wired(strip)) * ((budget - needed) / 2) / spare;
    }
    strip.fitted_pixels = static_cast<uint16_t>(pixels);
  }
}

}  // namespace

void fit_pixels(const BoardConfig &config, const Heap &heap, std::span<StripHardware> strips) {
  size_t budget = minus(heap.free_bytes(),
                        Heap::RESERVE_BYTES + HEADROOM_BYTES + strips.size() * (sizeof(Strip) + STRIP_EXTRA_BYTES));
  size_t for_zones = 0;
  for (const StripConfig &strip : config.strips) {
    for (const ZoneConfig &zone : strip.zones) for_zones += zone_ram(zone.id, zone.name);
  }
  budget -= std::min(for_zones, budget / 2);

  const size_t largest = heap.largest_block();
  share_out(budget, largest, strips);
  while (buffer_bytes(strips) > 0 && !blocks_fit(heap, strips)) {
    budget = std::min(budget, buffer_bytes(strips));
    budget -= std::min(budget, budget / 16 + 1);
    share_out(budget, largest, strips);
  }
}

}  // namespace pixels
