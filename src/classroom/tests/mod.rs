//! The lessons' sentences and figures, and the quiz's diagnosis.

mod lessons;
mod students;
