use super::*;

fn read(text: &str) -> Result<Vec<[f64; 2]>, String> {
    let rows = || -> Result<_, InputError> {
        let mut table = Table::with_columns(text, &["time", "x"])?;
        let time = table.measured("time", "s")?;
        let x = table.measured("x", "m")?;
        let mut rows = Vec::new();
        while let Some(row) = table.next_row()? {
            rows.push([row.number(time)?, row.number(x)?]);
        }
        Ok(rows)
    };
    rows().map_err(|error| error.to_string())
}

#[test]
fn every_ordinary_form_gives_the_same_numbers() {
    for text in [
        "time,x\n0.5,-2\n1,1.25",
        "0.5,-2\n1,1.25\n",
        "Drive 12\n\n0,5;-2\n1;1,25\n",
        "time\tx\r0,5\t−2\r1\t1,250\r",
        "sep=|\ntime|x\n0.5|-2\n1|1.25\n",
        "time,x\n\"0,5\", \"-2\"\n1,\"1,25\"\n",
        "Drive 12, \"north\nTime:,12,30\n\n X , TIME \n-2,0.5\n,\n  \n# a pause\n1.25,1,,\n",
        ",time,x,note,\n0,0.5,-2,\"a,\nb\"\n1,1,1.25,,\n",
        "# Time [ms];x (cm)\n500;-200\n1000;125\n",
        "time_ms,x in km\n500,-0.002\n1 s,1250 mm\n",
        "time,x\n[ms],cm\n500,-200\n1000,125\n",
        "time,x\n-,-\n0.5,-2\n1,1.25\n",
        "time,x_min,x\n0.5,0,-2\n1,0,1.25\n",
    ] {
        assert_eq!(read(text), Ok(vec![[0.5, -2.0], [1.0, 1.25]]), "{text}");
    }
}

#[test]
fn what_is_ambiguous_or_broken_is_refused_with_its_line() {
    for (text, start) in [
        ("time\tx\n1\t1,234\n", "line 2: the mark in `1,234`"),
        (
            "time,x\n0.5,2\n1,\"1,234\"\n",
            "line 3: the mark in `1,234`",
        ),
        ("time;x\n0;1.000\n1;1.030\n", "line 2: the mark in `1.000`"),
        ("time;x\n1.200;0,5\n", "line 2: the mark in `1.200`"),
        (
            "time;x\n1;1.234,5\n",
            "line 2: x is `1.234,5`; expected a number without",
        ),
        (
            "time,x\n0,5,2,5\n",
            "line 2: the row has 4 cells; expected 2. A decimal",
        ),
        (
            "time,x\n\n\n1\n",
            "line 4: the row is `1`; expected 2 cells",
        ),
        (
            "time,x,note\n1,2,\"a\n2,3,b\n",
            "line 2: a quote is not closed",
        ),
        (
            "time,x [px]\n1,2\n",
            "line 1: the unit of `x` is `px`; expected m or",
        ),
        ("time,x\ns,deg\n1,2\n", "line 1: the unit of `x` is `deg`"),
        ("time,x,X\n1,2,3\n", "line 1: two columns are named `x`"),
        ("time,x\n1,2\ntime,x\n3,4\n", "line 3: time is `time`"),
        ("Title\nt,east\n1,2\n", "line 2: there is no column `time`"),
        ("1,O\n1,2\n", "line 1: there is no column `time`"),
        (
            "time x\n1 2\n",
            "line 1: there is no column `time` in `time x`",
        ),
        (" \n\n", "the table is empty"),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.starts_with(start), "{text}: {error}");
    }
}
