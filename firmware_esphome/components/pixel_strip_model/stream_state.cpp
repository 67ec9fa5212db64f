#include "stream_state.h"

namespace pixels {

void StreamState::light_asked_for() {
  gives_way_ = black_;
  requested_since_frame_ = true;
  if (stalled_) arrives = false;
}

void StreamState::switched_off() {
  woken_ = false;
  dismissed_ = playing_;
  requested_since_frame_ = true;
}

void StreamState::frame_arrived(const Settings &settings, bool has_light, Micros now) {
  arrives = true;
  black_ = !has_light;
  stalled_ = requested_since_frame_ = false;
  if (black_) return;
  gives_way_ = false;
  playing_ = true;
  lit_at_ = now;
  woken_ = settings.ddp_wakes && !dismissed_;
}

void StreamState::tick(const Settings &settings, Micros silence_us, Micros now) {
  if (!settings.ddp) {
    *this = {};
    return;
  }
  const bool has_timeout = settings.ddp_timeout_ms != 0;
  const bool timed_out = has_timeout && silence_us >= Micros{settings.ddp_timeout_ms} * 1000;
  stalled_ = silence_us >= STALL_US;
  if (timed_out || (stalled_ && requested_since_frame_)) arrives = false;

  // A sender may skip frames that don't change, so a timeout after a black frame may be only a dark scene.
  const bool idle = now - lit_at_ >= IDLE_US;
  if (has_timeout && !black_ ? timed_out : idle) playing_ = dismissed_ = false;
  if (!arrives || (black_ && idle)) woken_ = false;
  if (!settings.ddp_wakes) woken_ = dismissed_ = false;
}

}  // namespace pixels
