//! `scan FILE` prints the seconds that indexing takes in memory; `parse FILE` parses on two threads.
use std::{env, error::Error, fs, hint::black_box, time::Instant};

use openbim_step::{parse_parallel_with, scan, ParseOptions};

fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<String> = env::args().collect();
    let data = fs::read(&args[2])?;
    if args[1] == "parse" {
        // Freeing the result is no part of parsing.
        std::mem::forget(black_box(parse_parallel_with(&data, ParseOptions::lenient(), 2)?));
        return Ok(());
    }
    let mut best = f64::MAX;
    for _ in 0..5 {
        let began = Instant::now();
        for record in scan(&data)?.records() {
            black_box(record?);
        }
        best = best.min(began.elapsed().as_secs_f64());
    }
    println!("{best}");
    Ok(())
}
