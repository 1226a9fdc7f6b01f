//! Examples, lessons and explanations.
