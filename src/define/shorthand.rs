//! Names for one step of a list. The compiler resolves each path in an expansion on its own, and
//! these stand for three or four.

use crate::list::{ATerm, Exp, Frac, Pow, TArr};
use crate::units::Prime;

macro_rules! steps {
    ($($name:ident $power:literal)*) => {$(
        #[doc = concat!("`Base` to the power ", $power, ", then `Rest`.")]
        pub type $name<Base, Rest = ATerm> = TArr<Pow<Base, Exp<$power, 1>>, Rest>;
    )*};
}

steps!(Up1 1 Up2 2 Up3 3 Up4 4 Down1 -1 Down2 -2 Down3 -3 Down4 -4);

/// The prime `Value` to a whole `Power`, then the `Rest` of a size.
pub type PrimePower<Value, Power, Rest> = TArr<Pow<Prime<Value>, Frac<Power>>, Rest>;
