use unitful::prelude::*;
use unitful::state::*;


fn mistake<X: State, Z: State>(h: Matrix<Z, X>, p: Covariance<X>, r: Covariance<Z>) {
    let _ = (h * p * h + r).try_inverse();
}

fn main() {}
