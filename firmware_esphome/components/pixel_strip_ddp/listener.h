#pragma once

#include <memory>

#include "../pixel_strip_tasks/loop_hook.h"
#include "esphome/components/socket/socket.h"
#ifdef USE_OTA_STATE_LISTENER
#include "esphome/components/ota/ota_backend.h"
#endif

namespace esphome::pixel_strip_ddp {

/// One strip's UDP port, which is open while the strip's `ddp` setting is on and no update runs.
class Listener final :
#ifdef USE_OTA_STATE_LISTENER
    public ota::OTAGlobalStateListener,
#endif
    public pixel_strip::LoopHook {
 public:
  Listener(size_t strip, const pixels::StripConfig *config);

  void loop(pixel_strip::SharedController &shared_controller) override;
#ifdef USE_OTA_STATE_LISTENER
  /// An OTA upload blocks the loop. Unread packets would keep the Wi-Fi buffers that it needs, so the port closes.
  void on_ota_global_state(ota::OTAState state, float progress, uint8_t error, ota::OTAComponent *source) override;
#endif

 private:
  void open();
  void read_packets(pixel_strip::SharedController &shared_controller);
  /// False if it is too soon for another warning.
  bool may_warn();

  const size_t strip_;
  const pixels::StripConfig &config_;
  std::unique_ptr<socket::Socket> socket_;
  bool more_to_read_ = false;
  pixels::Micros next_try_ = 0;
  pixels::Micros next_warning_ = 0;
};

}  // namespace esphome::pixel_strip_ddp
