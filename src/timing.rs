//! The least times between edges of chip select and RS.
