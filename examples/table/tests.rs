//! The tool on small files. Expected numbers follow from the definitions of the units.

use unitful::prelude::*;

use crate::table::{Options, Table};

/// The output, the messages, and whether all went well.
fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> (String, String, bool) {
    let options = Options::parse(arguments.iter().map(Into::into)).unwrap().unwrap();
    let (mut output, mut messages) = (Vec::new(), Vec::new());
    let result = crate::convert(&options, input.as_ref(), &mut output, &mut messages);
    let mut messages = String::from_utf8(messages).unwrap();
    let is_clean = result.unwrap_or_else(|error| {
        messages += &error.to_string();
        false
    });
    (String::from_utf8(output).unwrap(), messages, is_clean)
}

#[track_caller]
fn gives(arguments: &[&str], input: impl AsRef<[u8]>, expected: &str) {
    let (output, messages, is_clean) = run(arguments, input);
    assert_eq!((&*output, is_clean), (expected, true), "{messages}");
}

#[track_caller]
fn fails(arguments: &[&str], input: impl AsRef<[u8]>, words: &str) -> String {
    let (output, messages, is_clean) = run(arguments, input);
    assert!(!is_clean && messages.contains(words), "{messages}");
    output
}

#[test]
fn named_columns_are_converted_and_the_rest_pass() {
    gives(
        &["--to", "speed=m/s", "--to=Temperature=°C"],
        include_str!("weather.csv"),
        "time,station,speed [m/s],temperature [°C],pressure / hPa,rain\n\
         2026-03-01 06:00,Hilltop,10,5,1013.25,2 mm\n\
         2026-03-01 06:00,\"Harbor, east\",2.5,10,,0.5 in\n",
    );
    gives(&["--to", "2=m"], "x [km],x [km]\n1,2\n", "x [km],x [m]\n1,2000\n");
    gives(
        &["--to", "T=K", "--to", "v=m/hr"],
        "T (C),v [kt]\n0,1\n",
        "T [K],v [m/hr]\n273.15,1852\n",
    );
    gives(&["--to", "t=ns"], "t [ns]\n1700000000123456789\n", "t [ns]\n1700000000123456789\n");
}

#[test]
fn all_columns_go_to_si() {
    gives(
        &[],
        "p / hPa,f (kHz),M [N cm],w [turn/s],dose [mSv],P [dBm],gain [dB],share (%),n [Hz],T [°C]\n\
         2,2,2,0.5,2,30,3,50,2.50,0\n",
        "p [Pa],f [Hz],M [N m],w [rad s^-1],dose [Sv],P [W],gain [dB],share [1],n [Hz],T [K]\n\
         200,2000,0.02,3.141592653589793,0.002,1,3,0.5,2.50,273.15\n",
    );
    gives(&[], "fuel [L/100km]\n5\n", "fuel [m^2]\n5e-8\n");
    gives(&[], "t [ms]\n1700000000000001\n", "t [s]\n1700000000000.001\n");
    for untouched in [
        "name(s),seat,x [km]\nAnn,12A,\n",
        "T (min),T (max),x [km]\n1,2,\n",
        "wind [kt],mass [ton],x [km]\n1,2,\n",
    ] {
        gives(&[], untouched, &untouched.replace("km", "m"));
    }
}

#[test]
fn every_encoding_and_line_end_gives_one_result() {
    let expected = "café,d [m]\nZürich,0.005\n";
    for end in ["\n", "\r\n", "\r"] {
        let text = format!("café,d [µm]{end}Zürich,5000");
        let marked = format!("\u{feff}{text}");
        gives(&[], encoding_rs::WINDOWS_1252.encode(&text).0, expected);
        for text in [text, marked] {
            gives(&[], &text, expected);
            for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
                gives(&[], text.encode_utf16().flat_map(to_bytes).collect::<Vec<_>>(), expected);
            }
        }
    }
    let russian = encoding_rs::WINDOWS_1251.encode("путь [km]\n1\n").0;
    gives(&["--encoding", "windows-1251"], russian, "путь [m]\n1000\n");
    fails(&[], b"a,d [\xc2\xb5m]\n\xfc,1\n", "line 2: the text is not UTF-8");
}

#[test]
fn the_separator_and_the_decimal_mark_are_found_and_kept() {
    gives(&[], "a, mm;b, mm\n1,5;1.500\n", "a [m];b [m]\n0,0015;1,5\n");
    gives(&[], "a [mm]\tb [s]\n1,500\t0.25\n", "a [m]\tb [s]\n1.5\t0.25\n");
    gives(&[], "a [km]\n1,5\n2,25\n", "a [m]\n1500\n2250\n");
    gives(&[], "a [km], b\n\"1,234.5\", \"x, y\"\n", "a [m], b\n1234500,\"x, y\"\n");
    gives(&[], "a [km],b\n1,x;y\n2,y;z\n", "a [m],b\n1000,x;y\n2000,y;z\n");
    gives(&[], "sep=:\na [km]:b\n1:2\n", "sep=:\na [m]:b\n1000:2\n");

    let output = fails(&[], "a [km];b\n1.500;x\n", "line 2, column 1 (a): `1.500` is ambiguous");
    assert_eq!(output, "a [m];b\n1.500 km;x\n");
    gives(&["--decimal-comma"], "a [km];b\n1.500;x\n", "a [m];b\n1500000;x\n");
    gives(&["--decimal-point"], "a [km];b\n1.500;x\n", "a [m];b\n1500;x\n");
}

#[test]
fn titles_empty_rows_and_rows_of_units_stay_in_place() {
    for above in ["Trip, day one, by car\n\n", "Driver,Ann\nHeight [m],12\n,\n"] {
        let table = |units, x| format!("{above}leg,d [{units}]\n\n\"a\r\nb\",{x}\n,\n  \nc,n/a\n");
        gives(&[], table("km", 1), &table("m", 1000));
    }
    gives(&[], "\"Trip\nd [km]\n1\n", "\"Trip\nd [m]\n1000\n");
    gives(&[], "id,d,t\n,km,[min]\n7,1,2\n", "id,d,t\n,m,[s]\n7,1000,120\n");
    gives(
        &["--header-line", "2"],
        "a [s],b [s]\nc [km],2020\n1,2\n",
        "a [s],b [s]\nc [m],2020\n1000,2\n",
    );
    fails(&["--to", "d=m"], "d [km]\nmi\n1\n", "the header says `km` and the row below it `mi`");
}

#[test]
fn a_cell_may_carry_its_own_unit() {
    gives(&[], "who,height\nAnn,6 ft 9 in\nBo,150cm\n", "who,height [m]\nAnn,2.0574\nBo,1.5\n");
    gives(&["--to", "d=m"], "d [km]\n2\n5 cm\n", "d [m]\n2000\n0.05\n");
    gives(&["--to", "h=in", "--to", "T=K"], "h,T\n5' 11\",41 F\n", "h [in],T [K]\n71,278.15\n");
    fails(&["--to", "d=m"], "d\n5 cm\n2\n", "line 3, column 1 (d): `2` has no unit");
}

#[test]
fn a_bad_cell_is_named_and_no_row_is_lost() {
    let input = "note,d [km]\r\"a\rb\",1\r\rc,2 s\rd,1e308\re,f,3\rg,4\r";
    let output = fails(&[], input, "line 5, column 2 (d): cannot read `2 s`");
    assert_eq!(output, "note,d [m]\n\"a\rb\",1000\n\nc,2 s\nd,1e308 km\ne,f,3\ng,4000\n");
    fails(&[], input, "line 6, column 2 (d): `1e308` has no finite value in `m`");
    fails(&[], input, "line 7, column 3: the row has 3 cells and the header 2");
    fails(&[], "d [km],note\n1,x\n2,\"open\n3,y\n", "line 3, column 2: the quote is never closed");
}

#[test]
fn what_has_two_readings_is_refused() {
    fails(&["--to", "m=kg"], "a,m [ton]\n1,2\n", "line 1, column 2 (m): `ton` is ambiguous");
    fails(&["--to", "n=rpm"], "n [Hz]\n50\n", "column 1 (n)");
    fails(&["--to", "ΔT=K"], "ΔT [°C]\n2\n", "Δ°C");
    fails(&["--to", "x=m"], "x [km],x [mi]\n1,2\n", "columns 1 and 2 are both `x`");
    fails(&["--to", "y=m"], "x [km]\n1\n", "no column is named `y`; there are `x`");
    fails(&["--to", "x=m"], "x\n1\n", "the column has no unit");
    fails(&[], "", "no header");
}

#[test]
fn an_angle_is_kept_where_a_number_divides() {
    gives(
        &[],
        "u [rpm/10],w [°/(10 s)],a [deg/10],k [N m/(10 °)],e [mV/(10 Hz^(1/2))]\n0,0,0,0,0\n",
        "u [rad s^-1],w [rad s^-1],a [rad],k [N m rad^-1],e [V Hz^(-1/2)]\n0,0,0,0,0\n",
    );
    gives(&["--to", "u=°/s"], "u [rpm/10]\n300\n", "u [°/s]\n180\n");
    fails(&["--to", "u=Hz"], "u [rpm/10]\n300\n", "ambiguous");
}

#[test]
fn the_zero_of_a_difference_is_not_moved() {
    for name in ["DeltaT", "TempDiff", "Tdiff", "dT", "T sd", "T error", "AirT_Std", "TRise", "T ±"]
    {
        fails(&["--to", "1=K"], format!("{name} [°C]\n2\n"), "moves the zero");
    }
    fails(&["--to", "1=Pa"], "Δp [psig]\n2\n", "moves the zero");
    fails(&["--to", "1=Pa"], "dp [barg]\n2\n", "moves the zero");
    fails(&["--to", "1=°C"], "x [Δ°F]\n2\n", "difference");
    gives(&["--to", "dT=Δ°F"], "dT [°C]\n5\n", "dT [Δ°F]\n9\n");
    gives(
        &[],
        "dp [°C],diffuser [°C],dT [mK]\n0,0,5\n",
        "dp [K],diffuser [K],dT [K]\n273.15,273.15,0.005\n",
    );
}

#[test]
fn two_values_in_a_cell_are_no_quotient() {
    for cell in ["120/80", "120 / 80", "120/80 mmHg", "60/80", "120 mmHg/80", "160 (mmHg/100)"] {
        fails(&[], format!("BP [mmHg]\n90\n{cell}\n"), "line 3, column 1 (BP)");
    }
    let output = fails(&[], "T [°C]\n1\n20°C/68\n", "found the number `68`");
    assert_eq!(output, "T [K]\n274.15\n20°C/68\n");
    fails(&[], "BP [mmHg]\n90\n120/80\n", "may hold two values");
    gives(&["--to", "d=mm"], "d [m]\n3/4\n1 1/2 cm\n", "d [mm]\n750\n15\n");
    gives(&["--to", "f=L/km"], "f\n5 L/100km\n", "f [L/km]\n0.05\n");
    gives(&["--to", "f=L/km"], "f [L/100km]\n5 L/100km\n", "f [L/km]\n0.05\n");
}

#[test]
fn a_cell_that_keeps_its_old_units_reads_back() {
    let output = fails(&["--to", "area=ha"], "area [100 ha],b\n1,x\n5,x,y\n", "line 3");
    assert_eq!(output, "area [ha],b\n100,x\n5 × (100 ha),x,y\n");
    gives(&["--to", "area=ha"], "area [ha]\n5 × (100 ha)\n", "area [ha]\n500\n");
    let output = fails(&["--to", "s=%"], "s [1],b\n1,x\n5,x,y\n", "line 3");
    assert_eq!(output, "s [%],b\n100,x\n5 × (1),x,y\n");
    gives(&["--to", "s=%"], "s [%]\n5 × (1)\n", "s [%]\n500\n");
}

#[test]
fn a_row_of_units_may_hold_multiples_but_no_conditions() {
    let to = ["--to", "WBC=1/nL", "--to", "Hb=g/L"];
    gives(&to, "id,WBC,Hb\n,10^9/L,g/dL\n1,5,14\n", "id,WBC,Hb\n,[1/nL],g/L\n1,5,140\n");
    gives(&to[..2], "id,WBC\n,10⁹/L\n1,5\n", "id,WBC\n,[1/nL]\n1,5\n");
    gives(&[], "T,d\n0.1 °C,km\n10,1\n", "T,d\nK,m\n274.15,1000\n");
    gives(&[], "size,d\nm,5 km\n", "size,d [m]\nm,5000\n");

    let table = "dens,d\n(20 °C),(km)\n0.998,1\n";
    gives(&[], table, "dens,d\n(20 °C),(m)\n0.998,1000\n");
    fails(&["--to", "dens=K"], table, "`20 °C` may be a label or a condition");
    gives(&[], "dens [g/mL]\n(20 °C)\n1\n", "dens [kg m^-3]\n(20 °C)\n1000\n");
}

#[test]
fn a_new_header_reads_back() {
    for (target, input) in [
        ("P=10 dBm", "P [dBm]\n20\n"),
        ("P=10 dBm", "P\ndBm\n20\n"),
        ("s=0.001", "s [%]\n20\n"),
        ("s=1", "s\n%\n20\n"),
        ("A=100 ha", "A\n(ha)\n20\n"),
        ("u*=cm/s", "u* [m/s]\n20\n"),
    ] {
        let (output, messages, is_clean) = run(&["--to", target], input);
        assert!(is_clean, "{messages}");
        gives(&["--to", target], &output, &output);
    }
    gives(&["--to", "P=10 dBm"], "P [dBm]\n20\n", "P [1e1 dBm]\n2\n");
}

#[test]
fn a_bracket_in_doubt_is_left_with_a_note() {
    let headers = "Voltage (L1),Current (L3),Phase (L2),Power (ac),Temp (in),TempWater2 (in),y(t),\
        Temperature [2m],Absorbance [280 nm],gust [10 m],gust (10 m),CI [95%],pH (pH),RH (RH),soil (pH),\
        Winkel [Grad],Flow (nm3/h),Start (PT),Accel X [g],\
        TOTAL PRECIP (MM),Rain (MM),GAP (M),SIGNAL (MV)";
    let tables = headers.split(',').map(|header| format!("{header}\n5\n"));
    for table in tables.chain(["RECORD\nRN\n5\n".into(), "start\n5 pm\n".into()]) {
        let (output, messages, is_clean) = run(&[], &table);
        let is_noted = messages.contains("left as it is");
        assert!(output == table && is_clean && is_noted, "{table}{messages}");
    }
    gives(&["--to", "y=kg"], "y(t)\n5\n", "y [kg]\n5000\n");
}

#[test]
fn a_column_that_is_converted_unasked_is_listed() {
    let headers = "Length (in),mass (t),mass(t),area [100 ha],output [1000 t],TG [0.1 °C],E [PJ],\
        current depth [ft],power factor [%],temperature gradient [K/km],speed [rpm],n [1/min],\
        Load (MW),CO2 (μM),TEMP (°F)";
    for header in headers.split(',') {
        let (_, messages, is_clean) = run(&[], format!("{header}\n5\n"));
        assert!(is_clean && messages.contains("): converted from"), "{header}: {messages}");
    }
    let (_, messages, _) = run(&["--si", "--to", "d=m"], "d [km],plot (ac)\n1,1\n");
    assert_eq!(messages, "table: line 1, column 2 (plot): converted from `acre` to `m^2`\n");
}

#[test]
fn only_columns_with_units_show_the_decimal_mark() {
    for other in ["\"3,4\"", "192.168.100.200", "555.123.456"] {
        let table = |units, x| format!("id,other,d [{units}]\n1,{other},{x}\n");
        gives(&["--to", "d=m"], table("km", "1.500"), &table("m", "1500"));
    }
    fails(&[], "version;d [km]\n1.2;1.500\n", "`1.500` is ambiguous");
    fails(&[], "d [km];t [s]\n1,5;2.5\n1.500;1\n", "`1.500` is ambiguous");
    gives(&["--to", "d=m"], "w [lb];d [km]\n2,5;1.500\n", "w [lb];d [m]\n2,5;1500000\n");
    gives(&[], "score;d [mm]\n2,5;1\n", "score;d [m]\n2,5;0,001\n");
}

#[test]
fn a_column_of_differences_keeps_its_zero() {
    for name in
        ["Heat Deg Days", "Cooling degree-days", "GDD", "Hysteresis", "Anomaly", "Superheat"]
    {
        let table = format!("{name} (°C)\n39\n");
        let (output, messages, _) = run(&[], &table);
        assert!(output == table && messages.contains("--difference"), "{messages}");
        fails(&["--to", "1=K"], &table, "--difference");
        gives(&["--difference", name], &table, &format!("{name} [K]\n39\n"));
    }
    let table = "x [°C],y [0.1 °F],p [psig],own\n10,90,2,18 °F\n";
    let targets = ["--to", "x=°F", "--to", "y=°C", "--to", "p=psi", "--to", "own=K"];
    let differences = ["--difference=x", "--difference=y", "--difference=p", "--difference=own"];
    gives(
        &[&targets[..], &differences].concat(),
        table,
        "x [°F],y [°C],p [psi],own [K]\n18,5,2,10\n",
    );
    gives(&["--readings", "1"], "Range top (°C)\n0\n", "Range top [K]\n273.15\n");
    fails(&["--readings", "1", "--difference", "1"], table, "both name the column");
    fails(&["--difference", "z"], table, "no column is named `z`");

    // No list of words is complete, so each column whose zero moves has a note.
    for arguments in [&targets[..], &[]] {
        let (_, messages, _) = run(arguments, table);
        assert_eq!(
            messages.matches("for readings; if they are differences").count(),
            4,
            "{messages}"
        );
    }
    assert_eq!(run(&["--to", "x=K", "--readings", "x"], table).1, "");
}

#[test]
fn a_code_for_a_missing_value_is_copied() {
    let codes = "-9999,-999.9\n-9999.00,-999.25\n\"-9,999\",-999\n";
    let (output, messages, is_clean) =
        run(&["--to=a=m", "--to=b=m"], format!("a [km],b [km]\n{codes}-9.999,-0.5\n"));
    assert_eq!((output, is_clean), (format!("a [m],b [m]\n{codes}-9999,-500\n"), true));
    assert!(messages.lines().count() == 1 && messages.contains("in 6 cells"), "{messages}");
    gives(&[], "a [km];b\n-999,9;x\n1,5;y\n", "a [m];b\n-999,9;x\n1500;y\n");
    gives(&["--no-codes"], "a [km]\n-9999\n", "a [m]\n-9999000\n");

    let table = "a [km]\n999.90\nM\n";
    gives(&["--missing", "999.9", "--missing", "M"], table, &table.replace("km", "m"));
    let output = fails(&[], table, "`999.90` is converted; if it stands for a missing value");
    assert_eq!(output, "a [m]\n999900\nM\n");
}

#[test]
fn one_cell_does_not_change_the_decimal_mark_of_the_others() {
    let table = "id,d [km]\n1,1.250\n2,\"1,50\"\n3,2.500\n";
    let (output, messages, is_clean) = run(&["--to", "d=m"], table);
    assert_eq!(output, "id,d [m]\n1,1250\n2,\"1,50 km\"\n3,2500\n");
    assert!(
        !is_clean && messages.lines().count() == 1 && messages.contains("line 3"),
        "{messages}"
    );
    assert_eq!(
        fails(&[], "d [km],b\n1.250,x\n\"1,50\",y\n", "line 3"),
        "d [m],b\n1250,x\n\"1,50 km\",y\n"
    );

    // With another separator, nothing says which of the two is the slip.
    fails(&[], "d [km];b\n1,250;x\n2,500;y\n1.5;z\n", "`1,250` is ambiguous");
    fails(&[], "d [km]\tb\n1.250\tx\n2.500\ty\n1,5\tz\n", "`1.250` is ambiguous");

    let commas = "d [km],b\n\"1,5\",x\n\"1.000,25\",y\n";
    gives(&[], commas, "d [m],b\n1500,x\n1000250,y\n");
    let far_below = format!("d [km],b\n\"1,5\",x\n{}1.250,y\n", "1,x\n".repeat(300));
    fails(&[], far_below, "`1.250` is ambiguous");
}

#[test]
fn text_does_not_become_a_formula() {
    for cell in [" \"=1+1\"", "\"=1+1\"", " =1+1", "  \" @SUM(A1,\"\"x\"\")\"", " \"-A1\"", "=1+1"]
    {
        gives(&[], format!("d [km],b\n1,{cell}\n"), &format!("d [m],b\n1000,{cell}\n"));
    }
    let output = fails(&[], "b,d [km]\nx,1\ny, \"=1+1\"\n", "line 3");
    assert_eq!(output, "b,d [m]\nx,1000\ny, \"=1+1\"\n");
    gives(&["--to", "2=m"], "b, \"=A1 [km]\"\nx, \"-1\"\n", "b, \"=A1 [m]\"\nx,-1000\n");
}

#[test]
fn a_program_takes_a_column_as_quantities() {
    let table = "Bath 2\n\nT;d\n°F;mm\n212;1,5\n\n-9999;2 cm\n";
    let table = Table::read(table.as_bytes()).unwrap();
    assert_eq!(table.column::<u!("°C")>("T").unwrap(), [Some(100.0 * u!("°C")), None]);
    assert_eq!(table.column::<u!("mm")>("d").unwrap(), [1.5, 20.0].map(|it| Some(it * u!("mm"))));
    assert!(table.column::<u!("s")>("d").unwrap_err().to_string().contains("column 2 (d)"));
}

#[cfg(all(feature = "ucum", feature = "udunits"))]
#[test]
fn a_dialect_reads_and_writes_its_own_codes() {
    let ucum = ["--dialect", "ucum"];
    gives(&ucum, "T [[degF]],v / [ft_i]/s\n-459.67,10\n", "T [K],v [m/s]\n0,3.048\n");
    gives(&ucum, "a,b\n[in_i],ft\n100,1e12\n", "a,b\nm,kg\n2.54,1\n");
    gives(&["--dialect=udunits", "--to", "v=m h-1"], "v (kt)\n1\n", "v [m h-1]\n1852\n");
}

#[cfg(not(feature = "ucum"))]
#[test]
fn a_missing_dialect_names_its_feature() {
    let error = Options::parse(["--dialect".into(), "ucum".into()]).err().unwrap();
    assert!(error.to_string().contains("--features ucum"));
}
