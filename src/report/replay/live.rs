//! Serves the viewer on loopback while a run goes on. Each browser has a thread of its own, so
//! none can hold up the run.

use std::io::{self, BufWriter, Read, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpListener, TcpStream};
use std::sync::Arc;
use std::thread;
use std::time::{Duration, Instant};

use super::log::Log;
use super::page;
use crate::error::{Error, Result};

const MAX_CONNECTIONS: usize = 32;
/// A browser that neither sends nor reads for this long is dropped.
const PATIENCE: Duration = Duration::from_secs(30);
/// When the run has ended, browsers get this long to take its last records.
const GRACE: Duration = Duration::from_secs(1);

pub struct Server {
    pub address: SocketAddr,
    log: Arc<Log>,
    /// Each connection that is being sent records holds a clone.
    streams: Arc<()>,
}

impl Server {
    /// With port 0, the system picks a free one.
    pub fn start(log: Arc<Log>, port: u16) -> Result<Self> {
        let refused =
            |error| Error::BadInput(format!("the live view cannot use port {port}: {error}"));
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(refused)?;
        let server = Self {
            address: listener.local_addr().map_err(refused)?,
            log,
            streams: Arc::new(()),
        };
        let (log, streams) = (server.log.clone(), Arc::downgrade(&server.streams));
        thread::spawn(move || {
            let connections = Arc::new(());
            for stream in listener.incoming().flatten() {
                if Arc::strong_count(&connections) <= MAX_CONNECTIONS {
                    let (log, streams, place) = (log.clone(), streams.clone(), connections.clone());
                    // If no thread can be had, or the browser leaves, that is the browser's loss.
                    let _ = thread::Builder::new().spawn(move || {
                        let _place = place;
                        answer(&stream, &log, || streams.upgrade())
                    });
                }
            }
        });
        Ok(server)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.log.end();
        let ended = Instant::now();
        while Arc::strong_count(&self.streams) > 1 && ended.elapsed() < GRACE {
            thread::sleep(Duration::from_millis(5));
        }
    }
}

fn answer(
    stream: &TcpStream,
    log: &Log,
    enrol: impl FnOnce() -> Option<Arc<()>>,
) -> io::Result<()> {
    stream.set_read_timeout(Some(PATIENCE))?;
    stream.set_write_timeout(Some(PATIENCE))?;
    let path = read_request(stream)?;
    let _enrolled = enrol();
    let mut out = BufWriter::new(stream);
    let mut head = |status: &str, kind: &str| {
        write!(
            out,
            "HTTP/1.1 {status}\r\nContent-Type: {kind}; charset=utf-8\r\n\
             Cache-Control: no-store\r\nX-Content-Type-Options: nosniff\r\nConnection: close\r\n\r\n"
        )
    };
    match (path.as_deref(), log.scene()) {
        (Some("/"), Some(mut scene)) => {
            head("200 OK", "text/html")?;
            scene["live"] = true.into();
            page::write(&mut out, &scene, std::iter::empty::<&str>())?;
        }
        (Some("/records"), _) => {
            head("200 OK", "text/event-stream")?;
            for batch in log.batches() {
                batch
                    .iter()
                    .try_for_each(|record| write!(out, "data: {record}\n\n"))?;
                out.flush()?;
            }
            write!(out, "event: end\ndata:\n\n")?;
        }
        (Some(_), _) => head("404 Not Found", "text/plain")?,
        (None, _) => head("403 Forbidden", "text/plain")?,
    }
    out.flush()
}

/// The path of a GET that is meant for this computer.
fn read_request(mut stream: &TcpStream) -> io::Result<Option<String>> {
    let (mut bytes, mut length) = ([0; 16_384], 0);
    loop {
        match stream.read(&mut bytes[length..])? {
            0 => return Err(io::ErrorKind::UnexpectedEof.into()),
            count => length += count,
        }
        let mut headers = [httparse::EMPTY_HEADER; 64];
        let mut request = httparse::Request::new(&mut headers);
        if request
            .parse(&bytes[..length])
            .map_err(io::Error::other)?
            .is_complete()
        {
            let mut headers = request.headers.iter();
            let host = headers.find(|header| header.name.eq_ignore_ascii_case("host"));
            let is_local = host.is_some_and(|host| names_loopback(host.value));
            let path = request.path.and_then(|path| path.split('?').next());
            return Ok(path
                .filter(|_| is_local && request.method == Some("GET"))
                .map(str::to_owned));
        }
    }
}

/// A request under any other name comes from a foreign page that has pointed that name here.
fn names_loopback(host: &[u8]) -> bool {
    let name = host.split(|&byte| byte == b':').next().unwrap_or_default();
    name == b"127.0.0.1" || name.eq_ignore_ascii_case(b"localhost")
}
