//! Requests about meetings.

use serde::{Deserialize, Serialize};

use super::{Context, Error};

/// A request about meetings.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum MeetingsRequest {}

/// The answer to a [`MeetingsRequest`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum MeetingsResponse {}

impl MeetingsRequest {
    pub(super) fn answer(&self, _context: &mut Context<'_>) -> Result<MeetingsResponse, Error> {
        match *self {}
    }
}
