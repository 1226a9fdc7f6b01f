//! Requests about files.

use serde::{Deserialize, Serialize};

use super::{Context, Error};

/// A request about files.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum FilesRequest {}

/// The answer to a [`FilesRequest`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum FilesResponse {}

impl FilesRequest {
    pub(super) fn answer(&self, _context: &mut Context<'_>) -> Result<FilesResponse, Error> {
        match *self {}
    }
}
