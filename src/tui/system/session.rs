//! Taking the terminal over, and giving it back exactly once.

use std::io::{self, BufWriter, Stdout, Write};
use std::mem::ManuallyDrop;
use std::panic;
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    self, BeginSynchronizedUpdate, EndSynchronizedUpdate, EnterAlternateScreen, LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue, style};
use ratatui::backend::CrosstermBackend;
use ratatui::{Frame, Terminal};

/// Shared with the panic hook, which cannot borrow the session.
static IS_TAKEN: AtomicBool = AtomicBool::new(false);

pub struct Session {
    /// Never dropped: ratatui would show the cursor again, and panic if the terminal had gone.
    terminal: ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
}

impl Session {
    pub fn open() -> io::Result<Self> {
        let report_panic = panic::take_hook();
        panic::set_hook(Box::new(move |details| {
            give_back();
            report_panic(details);
        }));
        // Colour is left out of the frame itself when unwanted. crossterm's own way resets every style.
        style::force_color_output(true);
        let backend = CrosstermBackend::new(BufWriter::with_capacity(1 << 16, io::stdout()));
        let mut session = Self { terminal: ManuallyDrop::new(Terminal::new(backend)?) };
        session.resume()?;
        Ok(session)
    }

    /// Takes the terminal, and has the next frame painted in full.
    pub fn resume(&mut self) -> io::Result<()> {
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
        let size = self.terminal.size()?;
        self.terminal.resize(size.into())
    }

    pub fn pause(&mut self) {
        give_back();
    }

    /// Does nothing while paused.
    pub fn draw(&mut self, render: impl FnOnce(&mut Frame<'_>)) -> io::Result<()> {
        if !IS_TAKEN.load(Ordering::SeqCst) {
            return Ok(());
        }
        queue!(self.terminal.backend_mut(), BeginSynchronizedUpdate)?;
        self.terminal.draw(render)?;
        queue!(self.terminal.backend_mut(), EndSynchronizedUpdate)?;
        self.terminal.backend_mut().flush()?;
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
