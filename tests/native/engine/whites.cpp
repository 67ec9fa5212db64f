#include <cmath>

#include "../rig/rig.h"
#include "pixel_strip_effects/catalogue.h"

using namespace rig;

namespace {

/// Red, green and blue of the first pixel of the live picture.
std::array<int, 3> on_screen(Rig &board, const std::string &fields) {
  board.show("set light=a on=1 " + fields);
  const std::string reply = board.ask("picture lights=a");
  const std::string bytes = *pixels::from_base64(parse(pixels::split(reply, '\n')[1])["pixels"]);
  return {uint8_t(bytes[0]), uint8_t(bytes[1]), uint8_t(bytes[2])};
}

}  // namespace

TEST_CASE("every effect shows the light's colour on RGBW in its own shade, paled only by white") {
  Rig board(strip("a", WHITE, 60));
  board.send("configure strip=a dither=0");
  const Pixel plain = board.show("set light=a on=1 kelvin=2700").pixels("GRBW")[0];
  REQUIRE((plain[0] == 255 && plain[2] == 0));
  for (const pixels::Effect &effect : pixels::effects()) {
    if (effect.traits & pixels::UNLISTED) continue;
    CAPTURE(std::string(effect.key));
    board.show(std::string("set light=a on=1 palette=color effect=") + effect.key);
    for (const Pixel &pixel : board.show("sync").pixels("GRBW")) {
      REQUIRE(std::abs(pixel[1] - plain[1] * pixel[0] / 255.0) <= 1.5);
      REQUIRE(pixel[2] == 0);
      REQUIRE(pixel[3] >= plain[3] * pixel[0] / 255.0 - 1.5);
    }
  }
}

TEST_CASE("an effect of one colour is on RGBW what it is on RGB, with white for what the channels share") {
  Rig rgb(strip("a", FAST, 60)), rgbw(strip("a", WHITE, 60));
  for (const std::string effect : {"spotlights", "gradient", "stripes", "marble"}) {
    const std::string request = "set light=a on=1 color=0000ff palette=color effect=" + effect;
    for (Rig *board : {&rgb, &rgbw}) board->send("configure strip=a dither=0");
    const std::vector<Pixel> three = rgb.show(request).pixels(), four = rgbw.show(request).pixels("GRBW");
    for (size_t i = 0; i < three.size(); i++) REQUIRE(std::abs(three[i][2] - four[i][2]) <= 1);
  }
}

TEST_CASE("the progress bar on RGBW is the plain colour, on its background") {
  Rig board(strip("a", WHITE, 10));
  const std::vector<Pixel> bar =
      board.show("set light=a on=1 color=ff0000ff palette=ocean progress=4500 background=0000ff").pixels("GRBW");
  CHECK(bar[3] == Pixel{255, 0, 0, 255});
  CHECK(std::abs(bar[4][0] + bar[4][2] - 255) <= 1);
  CHECK(bar[5] == Pixel{0, 0, 255, 0});
}

TEST_CASE("the live picture shows a white in the same shade with a white channel and without") {
  Rig rgb(strip("a", FAST, 1)), rgbw(strip("a", WHITE, 1));
  for (const int led : {3000, 4500, 6500}) {
    rgbw.send("configure strip=a white_kelvin=" + str(led));
    for (int kelvin = 2200; kelvin <= 6500; kelvin += 430) {
      CAPTURE(kelvin);
      const auto three = on_screen(rgb, "kelvin=" + str(kelvin)), four = on_screen(rgbw, "kelvin=" + str(kelvin));
      for (size_t i = 0; i < 3; i++) CHECK(std::abs(three[i] - four[i]) <= 3);
    }
  }
  CHECK(on_screen(rgbw, "color=ff0000ff")[1] < 200);
}

TEST_CASE("warm whites dim to two or three steps without dithering, stay warm and never fall") {
  for (const pixels::Chip *chip : {FAST, WHITE}) {
    Rig board(strip("a", chip, 1));
    board.send("configure strip=a dither=0");
    for (int kelvin = 2200; kelvin <= 3000; kelvin += 100) {
      CAPTURE(kelvin);
      Pixel last{};
      for (int brightness = 1; brightness <= 40; brightness++) {
        const std::string request = "set light=a on=1 kelvin=" + str(kelvin) + " brightness=" + str(brightness);
        const Pixel pixel = board.show(request).pixels(chip == WHITE ? "GRBW" : "GRB")[0];
        if (brightness == 1) CHECK(pixel[0] <= 3);
        REQUIRE((pixel[0] > pixel[1] && pixel[1] > pixel[2]));
        for (size_t i = 0; i < 4; i++) REQUIRE(pixel[i] >= last[i]);
        last = pixel;
      }
    }
  }
}

TEST_CASE("no colour is held up for a channel that would be dark even so") {
  Rig board(strip("a", FAST, 400));
  for (const std::string color : {"ff4000", "ff0050", "ff3030"}) {
    CHECK(board.show("set light=a on=1 brightness=1 color=" + color).pixels()[0] == Pixel{1, 0, 0, 0});
  }
}
