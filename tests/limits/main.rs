//! The limits of the fast paths. Each test here fails if some limit is moved too far, or some way
//! into a slow path is closed. Random input seldom lands in the narrow band where that shows.

mod any_size;
mod fits;
mod near_ties;
mod single_calls;
