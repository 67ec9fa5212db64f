#include <cstddef>

#include "catalogue.h"

namespace pixels {
namespace {

template <size_t COUNT>
consteval Palette from_hex(const uint32_t (&colors)[COUNT]) {
  static_assert(COUNT >= 2 && COUNT <= MAX_PALETTE_COLORS, "a palette has from 2 to MAX_PALETTE_COLORS colours");
  Palette palette;
  for (uint32_t rgb : colors) {
    palette.colors[palette.count++] = {static_cast<uint8_t>(rgb >> 16), static_cast<uint8_t>(rgb >> 8),
                                       static_cast<uint8_t>(rgb)};
  }
  return palette;
}

// Palettes of natural things run from deep to pale, since effects read them as heat or height. None holds black:
// effects do their own dimming, and any colour may be picked for a spark.
// Run scripts/gallery after a change. pixel_strip/values/effect_names.py reads each key and label from this text.
constexpr NamedPalette PALETTES[] = {
    {"rainbow", "Rainbow",
     from_hex({0xFF0000, 0xF58A00, 0xD2D200, 0x78F500, 0x00FF14, 0x00E6B4, 0x00AAF0, 0x0032FF, 0x8200FA, 0xDC00BE})},
    {"pastel", "Pastel", from_hex({0xFF8CA0, 0xFFBE78, 0xF0EB82, 0x87F5A5, 0x82C8FF, 0xC396FF})},
    {"carnival", "Carnival", from_hex({0xFF1432, 0xFFB400, 0x0AE65A, 0x0A96FF, 0xC828F0})},
    {"neon", "Neon", from_hex({0xFF0A96, 0x821EFF, 0x00DCF0, 0x8CFF0A})},
    {"jewels", "Jewels", from_hex({0xDC0A3C, 0x8C14D2, 0x1437EB, 0x00B978, 0xEB9B0A})},
    {"candy", "Candy", from_hex({0xFF3C8C, 0xFFC8DC, 0x50E1DC, 0xFFE164, 0xB964FF})},
    {"retro", "Retro", from_hex({0xE6411E, 0xF59628, 0xF0D28C, 0x28AA9B, 0x1E5F96})},
    {"synthwave", "Synthwave", from_hex({0x2814DC, 0x8C0FE6, 0xFF1EA0, 0xFF7846, 0xFFC83C})},
    {"tropical", "Tropical", from_hex({0x00C8B4, 0x6EE63C, 0xFFD214, 0xFF7823, 0xFF2D73})},
    {"fire", "Fire", from_hex({0xC80A00, 0xFF3200, 0xFF6E00, 0xFFA50A, 0xFFD764})},
    {"candlelight", "Candlelight", from_hex({0xFF5A05, 0xFF8214, 0xFFA537})},
    {"embers", "Embers", from_hex({0xB40500, 0xEB2300, 0xFF5500, 0xFF9114})},
    {"lava", "Lava", from_hex({0x780546, 0xD70A1E, 0xFF4600, 0xFF9600})},
    {"gold", "Gold", from_hex({0xD7730A, 0xFFAA23, 0xFFD278, 0xFFF0C8})},
    {"warm_white", "Warm white", from_hex({0xFFA550, 0xFFC382, 0xFFDCB4})},
    {"dawn", "Dawn", from_hex({0xD21E14, 0xFF500F, 0xFF9128, 0xFFC878, 0xFFEBD2})},
    {"dusk", "Dusk", from_hex({0x281EB4, 0x821EA0, 0xE62850, 0xFF6919, 0xFFB450})},
    {"desert", "Desert", from_hex({0xA53723, 0xDC6932, 0xF0A55A, 0xF5D7A0})},
    {"autumn", "Autumn", from_hex({0xA5140F, 0xE14B05, 0xF59105, 0xDCBE1E, 0x828C14})},
    {"citrus", "Citrus", from_hex({0xFF6400, 0xFFAF00, 0xF0EB1E, 0x82E614})},
    {"forest", "Forest", from_hex({0x056432, 0x149B23, 0x69C819, 0xD2E146, 0xFFF0A0})},
    {"meadow", "Meadow", from_hex({0x23B437, 0x9BDC32, 0xFFE646, 0xFFF5DC, 0xC882F0})},
    {"fireflies", "Fireflies", from_hex({0x78E60A, 0xC3F014, 0xFAD723})},
    {"mint", "Mint", from_hex({0x00A578, 0x3CE1A5, 0xBEFFE1})},
    {"aurora", "Aurora", from_hex({0x00BE8C, 0x0AFF5A, 0x28E6A5, 0x5A6EF0, 0xD237DC})},
    {"ocean", "Ocean", from_hex({0x0519A0, 0x0050D7, 0x0096DC, 0x14D2D2, 0xC8FAFF})},
    {"lagoon", "Lagoon", from_hex({0x0078AF, 0x00B9BE, 0x46E6D2, 0xE1FFF0})},
    {"peacock", "Peacock", from_hex({0x0F28D2, 0x008CA0, 0x0AC850, 0x8CE63C})},
    {"beach", "Beach", from_hex({0x0046C8, 0x00A0D2, 0x5AE6DC, 0xF5FFFF, 0xFFB964})},
    {"ice", "Ice", from_hex({0x2355F0, 0x5AA5FF, 0xAFDCFF, 0xF5FAFF})},
    {"sky", "Sky", from_hex({0x0A78FF, 0x28A0FF, 0xDCDCE6, 0xFFF0D7})},
    {"storm", "Storm", from_hex({0x28329B, 0x5055BE, 0x9B96EB, 0xEBEBFF})},
    {"night", "Night", from_hex({0x0F19AA, 0x4664F0, 0xBED2FF, 0xFFE6B9})},
    {"nebula", "Nebula", from_hex({0x140FB4, 0x6414DC, 0xD21EB4, 0xFF6E8C, 0x64D2FF})},
    {"lavender", "Lavender", from_hex({0x5528D2, 0x915AF0, 0xCDA5FF, 0xF5DCFF})},
    {"orchid", "Orchid", from_hex({0x780AB4, 0xD20ADC, 0xFF28B4, 0xFFB4F0})},
    {"blossom", "Blossom", from_hex({0xEB3778, 0xFF7DAA, 0xFFBED2, 0xFFEBE6})},
    {"roses", "Roses", from_hex({0xC30523, 0xFF0F41, 0xFF468C, 0xFFA0BE})},
    {"meter", "Meter", from_hex({0x00DC32, 0x5AEB00, 0xFFC800, 0xFF1400})},
    {"phosphor", "Phosphor", from_hex({0x00B923, 0x14FF46, 0xD2FFD7})},
    {"traffic", "Traffic", from_hex({0xFF0F05, 0xFF8C0A, 0xFFEBC3})},
    {"red_and_blue", "Red and blue", from_hex({0xFF0505, 0x0A23FF})},
    {"christmas", "Christmas", from_hex({0xFF0A0A, 0x05D223, 0xFFB42D})},
    {"vintage_bulbs", "Vintage bulbs", from_hex({0xF00A05, 0xFF6905, 0x0AB41E, 0x0F32E6})},
    {"candy_cane", "Candy cane", from_hex({0xFF0A14, 0xFFEBDC})},
    {"halloween", "Halloween", from_hex({0x690AD2, 0xFF6400, 0x64F00A})},
    {"hanukkah", "Hanukkah", from_hex({0x0F37E6, 0x8CBEFF, 0xFFD28C})},
    {"diwali", "Diwali", from_hex({0xD70A82, 0xFF4B14, 0xFF9B0A, 0xFFD250})},
    {"lanterns", "Lanterns", from_hex({0xE60505, 0xFF230A, 0xFFA51E})},
};

}  // namespace

std::span<const NamedPalette> palettes() { return PALETTES; }

}  // namespace pixels
