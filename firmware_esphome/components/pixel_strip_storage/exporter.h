#pragma once

#include "records.h"

namespace pixels {

class SetupStore;

/// Gives out all that the board stores as one record, piece by piece, as it was when the first piece was asked for.
///
/// The pieces are made from the model, so that an export works while the flash fails. The lights' state is copied at
/// the start. Anything else is written to the flash just before it changes, if it isn't there already.
class Exporter {
 public:
  /// What a command may change, beside the lights' state.
  enum class Change : uint8_t { NOTHING, PAINTINGS, SETUP };

  explicit Exporter(SetupStore &store) : store_(store) {}

  // Call these two under the lock.
  void answer(Request &request, std::string &reply);
  void before(Change change);

  bool is_stale() const;
  void close() { snapshot_.reset(); }
  bool uses(Blob blob) const;

 private:
  struct Snapshot {
    std::string header;
    StoredExtras extras;
    size_t flash_room;
    std::optional<FrozenLights> lights;  ///< Until the sections are read from the flash.
    Sections sections = {};
    std::vector<bool> painted = {};  ///< For each strip: its painting is read from its pixels, not from the flash.
    std::vector<Blob> library = {};  ///< The blobs of the presets and playlists, once `lights` is gone.
    size_t size = 0;
    uint32_t crc = 0;  ///< Of all but the last line.
    Micros asked_at = 0;
  };
  class Window;

  bool begin();
  SectionSource source() const;
  /// All but the last line.
  bool write(Window &window);
  bool write_pieces(Window &window, Blob blob, std::optional<size_t> strip);
  bool move_to_flash(Change change);

  SetupStore &store_;
  std::unique_ptr<Snapshot> snapshot_;
  /// The last export was ended by a change to a painting, so the next uses the saved paintings, which can't change
  /// under it.
  bool takes_saved_paintings_ = false;
};

}  // namespace pixels
