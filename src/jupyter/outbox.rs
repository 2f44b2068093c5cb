//! Messages on their way out. Any thread may send; the server passes them to the sockets in order.

use super::request::{Channel, Origin};
use super::signature::Signer;
use super::{DELIMITER, PROTOCOL_VERSION};
use bytes::Bytes;
use chrono::{DateTime, SecondsFormat, Utc};
use jupyter_protocol::{JupyterMessageContent, ReplyStatus, Status};
use serde_json::json;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::SystemTime;
use tokio::sync::mpsc::{UnboundedReceiver, UnboundedSender, unbounded_channel};
use zeromq::ZmqMessage;

pub enum Outgoing {
    Reply(Channel, ZmqMessage),
    Broadcast(ZmqMessage),
}

pub struct Outbox {
    queue: UnboundedSender<Outgoing>,
    signer: Signer,
    session: String,
    sent: AtomicU64,
}

impl Outbox {
    pub fn new(signer: Signer) -> (Outbox, UnboundedReceiver<Outgoing>) {
        let (queue, receiver) = unbounded_channel();
        (Outbox { queue, signer, session: uuid::Uuid::new_v4().to_string(), sent: AtomicU64::new(0) }, receiver)
    }

    /// Answers a request between the busy and idle states that clients wait for.
    pub fn while_busy(&self, origin: &Origin, answer: impl FnOnce()) {
        self.publish(origin, Status::busy());
        answer();
        self.publish(origin, Status::idle());
    }

    pub fn reply(&self, origin: &Origin, content: impl Into<JupyterMessageContent>) {
        let message = self.message(&origin.addresses, origin, &content.into());
        self.send(Outgoing::Reply(origin.channel, message));
    }

    /// Tells every client, on IOPub.
    pub fn publish(&self, origin: &Origin, content: impl Into<JupyterMessageContent>) {
        let content = content.into();
        let topic = Bytes::from(content.message_type().to_owned());
        self.send(Outgoing::Broadcast(self.message(&[topic], origin, &content)));
    }

    /// Differs from every other id, also from those of earlier kernels of the same notebook.
    pub fn fresh_id(&self) -> String {
        format!("{}_{}", self.session, self.sent.fetch_add(1, Relaxed))
    }

    fn send(&self, outgoing: Outgoing) {
        // This fails only when the server has ended, and the process with it.
        let _ = self.queue.send(outgoing);
    }

    fn message(&self, addresses: &[Bytes], origin: &Origin, content: &JupyterMessageContent) -> ZmqMessage {
        let header = json!({
            "msg_id": self.fresh_id(),
            "msg_type": content.message_type(),
            "session": self.session,
            "username": "sunzi",
            // jupyter_client does not take nanoseconds for a date.
            "date": DateTime::<Utc>::from(SystemTime::now()).to_rfc3339_opts(SecondsFormat::Micros, true),
            "version": PROTOCOL_VERSION,
        });
        let content = match content {
            // With a count, JupyterLab would number a skipped cell as if it had run.
            JupyterMessageContent::ExecuteReply(reply) if reply.status == ReplyStatus::Aborted => {
                serde_json::to_vec(&json!({ "status": "aborted" }))
            }
            _ => serde_json::to_vec(content),
        };
        let content = content.expect("a message's maps have strings as keys");
        let parts = [header.to_string().into(), origin.header.clone(), Bytes::from_static(b"{}"), content.into()];
        let mut message = ZmqMessage::from(Bytes::from_static(DELIMITER));
        addresses.iter().rev().for_each(|address| message.push_front(address.clone()));
        message.push_back(self.signer.sign(&parts).into());
        parts.into_iter().for_each(|part| message.push_back(part));
        message
    }
}
