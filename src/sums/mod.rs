//! PO, NDTOP and least regret for sums and products.
