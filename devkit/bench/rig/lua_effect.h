#pragma once

#include <string>

#include "pixel_strip_engine/effect.h"

/// An effect that Lua 5.4 runs, to compare the machine with. The source defines `frame(count, time, intensity)`, which
/// is called once a picture, and `pixel(index)`. There is one such effect, so this replaces the last one's source.
const pixels::Effect &lua_effect(const std::string &source);
