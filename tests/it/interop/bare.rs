//! Quantities stored as bare numbers. The same struct with numbers is the oracle.

use std::collections::{BTreeMap, HashMap, VecDeque};

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use unitful::prelude::*;
use unitful::serde::{Bare, bare};

type Km = Qty<u!("km")>;

macro_rules! record {
    ($name:ident, $leaf:ty, $wrapped:ty $(, $with:literal)?) => {
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        struct $name {
            #[serde($(with = $with)?)]
            one: $leaf,
            #[serde(default $(, with = $with)?)]
            option: Option<$leaf>,
            #[serde($(with = $with)?)]
            list: Vec<Option<$leaf>>,
            #[serde($(with = $with)?)]
            grid: [[$leaf; 2]; 1],
            #[serde($(with = $with)?)]
            queue: Box<VecDeque<$leaf>>,
            #[serde($(with = $with)?)]
            sorted: BTreeMap<u8, Box<[$leaf]>>,
            #[serde($(with = $with)?)]
            hashed: HashMap<String, $leaf>,
            tuple: (u8, $wrapped),
        }
    };
}

record!(Numbers, f64, f64);
record!(Lengths, Km, Bare<Km>, "bare");

fn document() -> Value {
    json!({
        "one": 1.5, "option": 2.0, "list": [3.0, null], "grid": [[4.0, 5.0]], "queue": [6.0],
        "sorted": {"1": [7.0]}, "hashed": {"a": 8.0}, "tuple": [0, 9.0],
    })
}

#[test]
fn holders_are_stored_as_they_are_with_numbers() {
    let lengths: Lengths = serde_json::from_value(document()).unwrap();
    assert_eq!(lengths.grid[0][1], 5000.0 * u!("m"));
    assert_eq!(lengths.tuple.1.to_string(), "9 km");
    assert_eq!(serde_json::to_value(&lengths).unwrap(), document());

    let numbers: Numbers = serde_json::from_value(document()).unwrap();
    let bytes = postcard::to_allocvec(&numbers).unwrap();
    assert_eq!(postcard::to_allocvec(&lengths).unwrap(), bytes);
    assert_eq!(postcard::from_bytes::<Lengths>(&bytes).unwrap(), lengths);
}

#[test]
fn an_array_has_any_length_and_exactly_that() {
    let read = |length| serde_json::from_value::<Bare<[Km; 40]>>(json!(vec![1.0; length]));
    assert_eq!(read(40).unwrap()[39].value(), 1.0);
    assert!(read(39).is_err() && read(41).is_err());
    assert!(toml::from_str::<BTreeMap<String, Bare<[Km; 1]>>>("a = [1.0, 2.0]").is_err());
}

#[test]
fn the_functions_take_the_number_type_and_the_units_by_name() {
    let length = bare::deserialize::<u8, _, u!("km"), _>(json!(3)).unwrap();
    assert_eq!(length.to_string(), "3 km");
    let out = serde_json::value::Serializer;
    assert_eq!(bare::serialize::<u8, LengthDim, u!("km"), _>(&length, out).unwrap(), json!(3));
    assert_eq!(bare::serialize(&&length, serde_json::value::Serializer).unwrap(), json!(3));
}

#[cfg(feature = "std")]
#[test]
fn a_pointer_to_a_quantity_is_written_as_the_quantity() {
    use std::borrow::Cow;
    use std::cell::RefCell;
    use std::sync::{LazyLock, Mutex};

    use serde_json::value::Serializer;
    use unitful::serde::bare::serialize;

    let length = 1.5 * u!("km");
    let written = [
        serialize(&Cow::Borrowed(&length), Serializer),
        serialize(&RefCell::new(length).borrow(), Serializer),
        serialize(&Mutex::new(length).lock().unwrap(), Serializer),
        serialize(&LazyLock::new(|| length), Serializer),
    ];
    assert_eq!(written.map(|number| number.unwrap().as_f64()), [Some(1.5); 4]);
}
