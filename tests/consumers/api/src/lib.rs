//! Every released item, with its signature, by the version that added it. If this stops compiling,
//! so do users' programs. Add each new item. Change an existing line only together with an upgrade
//! step in the changelog, and only by applying that step.

#![allow(clippy::type_complexity, reason = "the types are the point")]

pub mod v0_1_0;
pub mod v0_1_1;
pub mod v0_1_2;
pub mod v0_1_3;
pub mod v0_1_6;

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

fn is_plain_data<T: Copy + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
fn is_comparable<T: PartialEq>() {}
