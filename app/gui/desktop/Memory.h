#pragma once

namespace latchkey::gui {

/// Has large blocks go back to the system when they are freed. Left alone, glibc keeps up to twice the largest block
/// that it has seen, for each thread.
void limitSpareMemory();

/// Gives back the freed pages between the blocks that are in use, on another thread.
void returnFreedMemory();

} // namespace latchkey::gui
