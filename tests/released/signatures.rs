//! Calls of `serde::bare`, as the signature of some release allowed them.

use std::ops::Deref;
use std::rc::Rc;

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::json;
use serde_json::value::Serializer as Json;
use unitful::prelude::*;
use unitful::serde::bare;

type Km = Qty<u!("km")>;

/// A pointer that the library cannot know, such as the guard of another crate's lock.
struct Guard<T>(T);

impl<T> Deref for Guard<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

#[test]
fn any_pointer_to_a_quantity_is_written() {
    fn generic<T: Serialize, D, U, S: Serializer>(
        pointer: impl Deref<Target = Quantity<T, D, U>>,
        out: S,
    ) -> Result<S::Ok, S::Error> {
        bare::serialize(&pointer, out)
    }

    let length: Km = 1.5 * u!("km");
    let written = [
        bare::serialize(&Guard(length), Json),
        bare::serialize(&Guard(Rc::new(Guard(&length))), Json),
        bare::serialize(&Box::pin(length), Json),
        bare::serialize::<f64, LengthDim, u!("km"), _>(&Guard(length), Json),
        bare::serialize::<f64, LengthDim, u!("km"), _>(&Box::new(length), Json),
        generic(Guard(length), Json),
    ];
    assert_eq!(written.map(|number| number.unwrap().as_f64()), [Some(1.5); 6]);
}

#[test]
fn a_field_behind_such_a_pointer_is_written() {
    #[derive(Serialize)]
    struct Leg(#[serde(serialize_with = "bare::serialize")] Guard<Km>);

    assert_eq!(serde_json::to_string(&Leg(Guard(1.5 * u!("km")))).unwrap(), "1.5");
}

#[test]
fn a_holder_is_written_also_behind_a_pointer() {
    let lengths = vec![Some(1.5 * u!("km")), None];
    assert_eq!(bare::serialize(&Rc::new(&lengths), Json).unwrap(), json!([1.5, null]));
    assert_eq!(bare::serialize(&lengths[..1], Json).unwrap(), json!([1.5]));
    let torque = Box::new(unitful::si::f64::Torque::from_value(2.5));
    assert_eq!(bare::serialize(&torque, Json).unwrap(), json!(2.5));
}

#[test]
fn the_result_of_reading_is_named_in_each_way() {
    fn generic<'de, T: Deserialize<'de>, D, U: Units<Dim = D>, De: Deserializer<'de>>(
        input: De,
    ) -> Result<Quantity<T, D, U>, De::Error> {
        bare::deserialize(input)
    }

    let read: [Km; 4] = [
        bare::deserialize(json!(1.5)).unwrap(),
        bare::deserialize::<f64, _, u!("km"), _>(json!(1.5)).unwrap().abs(),
        bare::deserialize::<_, Km, _, _>(json!(1.5)).unwrap().abs(),
        generic(json!(1.5)).unwrap(),
    ];
    assert_eq!(read.map(|length| length.value()), [1.5; 4]);
    assert_eq!(bare::deserialize::<_, Vec<Km>, _, _>(json!([1.5])).unwrap(), read[..1]);
}
