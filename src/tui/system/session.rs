//! Taking the terminal over, and giving it back exactly once.

use std::io::{self, Write};
use std::mem;
use std::panic;
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    self, BeginSynchronizedUpdate, EndSynchronizedUpdate, EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue, style};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

/// Shared with the panic hook, which cannot borrow the session.
static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// It stands in for ratatui's `Terminal`, which writes a frame in several pieces, and when dropped
/// shows the cursor a second time or panics if the terminal has gone.
#[derive(Default)]
pub(crate) struct Session {
    /// What is on the screen, or an empty buffer when that is not known.
    shown: Buffer,
    next: Buffer,
}

impl Session {
    pub(crate) fn open() -> io::Result<Self> {
        let report_panic = panic::take_hook();
        panic::set_hook(Box::new(move |details| {
            give_back();
            report_panic(details);
        }));
        // Colour is left out of the frame itself when unwanted. crossterm's own way resets every style.
        style::force_color_output(true);
        let mut session = Self::default();
        session.resume()?;
        Ok(session)
    }

    /// Has the next frame painted in full.
    pub(crate) fn forget_screen(&mut self) {
        self.shown = Buffer::default();
    }

    /// Takes the terminal, whether or not it was given back.
    pub(crate) fn resume(&mut self) -> io::Result<()> {
        if IS_TAKEN.swap(true, Ordering::SeqCst) {
            // A shell may have reset the terminal while the process was stopped.
            terminal::disable_raw_mode()?;
            terminal::enable_raw_mode()?;
        } else {
            terminal::enable_raw_mode()?;
            execute!(io::stdout(), EnterAlternateScreen, EnableMouseCapture)?;
            // Old Windows consoles have no paste mode, and pasted text then arrives as keys.
            let _ = execute!(io::stdout(), EnableBracketedPaste);
        }
        self.forget_screen();
        Ok(())
    }

    pub(crate) fn pause(&mut self) {
        give_back();
    }

    /// Sends what has changed, in one write. `render` returns where the caret goes, if anywhere.
    /// Does nothing while paused.
    pub(crate) fn draw(&mut self, render: impl FnOnce(&mut Buffer) -> Option<Position>) -> io::Result<()> {
        if !IS_TAKEN.load(Ordering::SeqCst) {
            return Ok(());
        }
        let (width, height) = terminal::size()?;
        let (area, mut bytes) = (Rect::new(0, 0, width, height), Vec::new());
        queue!(bytes, BeginSynchronizedUpdate, cursor::Hide)?;
        if self.shown.area != area {
            queue!(bytes, terminal::Clear(terminal::ClearType::All))?;
            self.shown = Buffer::empty(area);
        }
        self.next.resize(area);
        self.next.reset();
        let caret = render(&mut self.next);
        CrosstermBackend::new(&mut bytes).draw(self.shown.diff_iter(&self.next))?;
        if let Some(Position { x, y }) = caret {
            queue!(bytes, cursor::MoveTo(x, y), cursor::Show)?;
        }
        queue!(bytes, EndSynchronizedUpdate)?;
        mem::swap(&mut self.shown, &mut self.next);
        io::stdout().write_all(&bytes)?;
        io::stdout().flush()?;
        // Lets a test watch the real program restore the terminal. Release builds do not have it.
        debug_assert!(std::env::var_os("FERIA_TEST_PANIC").is_none(), "asked to panic");
        Ok(())
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.pause();
    }
}

/// Each part is tried by itself, and errors are dropped: the terminal may be gone.
fn give_back() {
    if IS_TAKEN.swap(false, Ordering::SeqCst) {
        let _ = execute!(io::stdout(), DisableBracketedPaste);
        let _ = execute!(io::stdout(), DisableMouseCapture);
        let _ = execute!(io::stdout(), LeaveAlternateScreen, cursor::Show);
        let _ = terminal::disable_raw_mode();
    }
}
