#include "lua_effect.h"

#include <cstdio>
#include <cstdlib>
#include <lua5.4/lua.hpp>
#include <numbers>

#include "pixel_strip_machine/color_operations.h"

// The helpers are the machine's own operations. They check no types, and a colour is one integer, so that Lua makes no
// tables and collects no garbage.
namespace {

using namespace pixels;
using namespace pixels::machine;

// `pixel` stays at the bottom of Lua's stack, so that it isn't looked up for each pixel.
constexpr int PIXEL_FUNCTION = 1;

lua_State *lua = nullptr;
const Gradient *gradient = nullptr;

PIXELS_INLINE Fixed fixed(lua_Number number) { return static_cast<Fixed>(static_cast<int64_t>(number * ONE)); }
PIXELS_INLINE Fixed fixed_at(int place) { return fixed(lua_tonumber(lua, place)); }

PIXELS_INLINE Rgb color_at(int place) {
  const lua_Integer bits = lua_tointeger(lua, place);
  return {static_cast<uint16_t>(bits), static_cast<uint16_t>(bits >> 16), static_cast<uint16_t>(bits >> 32)};
}

PIXELS_INLINE int give(Fixed value) {
  lua_pushnumber(lua, value * (1.0 / ONE));
  return 1;
}

PIXELS_INLINE int give(Rgb color) {
  lua_pushinteger(lua, color.r | lua_Integer{color.g} << 16 | lua_Integer{color.b} << 32);
  return 1;
}

constexpr luaL_Reg HELPERS[] = {
    {"cos", [](lua_State *) { return give(op::sine(fixed(lua_tonumber(lua, 1) * (0.5 / std::numbers::pi) + 0.25))); }},
    {"noise", [](lua_State *) { return give(op::noise(fixed_at(1))); }},
    {"noise_plane", [](lua_State *) { return give(op::noise_plane(fixed_at(1), fixed_at(2), 0)); }},
    {"palette", [](lua_State *) { return give(gradient->ramp(static_cast<uint16_t>(op::level(fixed_at(1))))); }},
    {"wheel", [](lua_State *) { return give(gradient->wheel(static_cast<uint16_t>(fixed_at(1)))); }},
    {"dim", [](lua_State *) { return give(op::dim(color_at(1), fixed_at(2))); }},
};

void paint(const Canvas &canvas) {
  gradient = &canvas.palette;
  if (canvas.first == 0) {
    lua_getglobal(lua, "frame");
    lua_pushinteger(lua, canvas.length);
    lua_pushnumber(lua, canvas.time_ms / 1000.0);
    lua_pushnumber(lua, static_cast<double>((canvas.intensity * MAX_INTENSITY + FULL / 2) / FULL) / MAX_INTENSITY);
    lua_call(lua, 3, 0);
  }
  for (int i = 0; i < canvas.count; i++) {
    lua_pushvalue(lua, PIXEL_FUNCTION);
    lua_pushnumber(lua, canvas.first + i);
    lua_call(lua, 1, 1);
    canvas.out[i] = color_at(-1);
  }
  // The results are dropped together, which is cheaper than one by one.
  lua_settop(lua, PIXEL_FUNCTION);
}

}  // namespace

const Effect &lua_effect(const std::string &source) {
  if (lua != nullptr) lua_close(lua);
  lua = luaL_newstate();
  luaL_openlibs(lua);
  for (const luaL_Reg &helper : HELPERS) lua_register(lua, helper.name, helper.func);
  if (luaL_dostring(lua, source.c_str()) != LUA_OK) {
    std::fprintf(stderr, "%s\n", lua_tostring(lua, -1));
    std::exit(EXIT_FAILURE);
  }
  lua_getglobal(lua, "pixel");
  luaL_checkstack(lua, CHUNK_PIXELS + LUA_MINSTACK, nullptr);
  static constexpr Effect EFFECT{"lua", "Lua", "own", nullptr, USES_SPEED | USES_INTENSITY | USES_PALETTE, paint};
  return EFFECT;
}
