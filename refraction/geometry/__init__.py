"""From positions as crews give them to lines on the ground."""
